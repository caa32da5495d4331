import {
  MINOR_BIRTH_DATE,
  saveQuote,
  saveWholeLife,
  sign,
  signatureOf,
} from '../../sales/confirmations/support';
import { type Json, useServer } from '../../support';
import { accepted, refusedFor, review, SAVINGS, submit, withdraw } from './support';

const server = useServer();

const ONLINE_ONLY = { ...SAVINGS, product: 'bonus-savings' };
const FACE_TO_FACE_ONLY = {
  ...SAVINGS,
  product: 'healthy-annuity',
  termYears: undefined,
  annuity: { startAge: 60, form: 'LIFE' },
};

test('takes an application with only the required fields', async () => {
  const saved = await saveQuote(server.agent, SAVINGS);
  const application = await accepted(submit(server.agent, saved));
  expect(application).toMatchObject({
    number: 'A2026-000001',
    status: 'APPLIED',
    channel: 'FACE_TO_FACE',
    contractDate: '2026-04-01',
    endDate: '2036-04-01',
    premiumPayable: '500000',
    customerId: saved.customer.id,
    owner: { name: '김설계' },
    parties: { policyholder: { name: '홍길동' }, insured: { name: '홍길동' }, beneficiary: null },
  });
  expect(application.checks).toContainEqual({ kind: 'CONTRACT_DATE', finding: '2026년 4월 1일, 청약 당일' });
  const query = 'query ($id: ID!) { savedQuote(id: $id) { contract { id savedQuote { id } } } }';
  expect((await server.agent.query(query, { id: saved.id })).savedQuote.contract).toEqual({
    id: application.id,
    savedQuote: { id: saved.id },
  });
});

test("another agent's quote looks like a missing one", async () => {
  const saved = await saveQuote(server.agent, SAVINGS);
  const foreign = await submit(server.otherAgent, saved);
  expect(foreign.violations).toMatchObject([{ code: 'NOT_FOUND' }]);
  expect(foreign).toEqual(await submit(server.otherAgent, { id: 'none' }));
});

describe('one application for a quote', () => {
  test('a repeated key gives the first result, in a race too, and is refused with other content', async () => {
    const saved = await saveQuote(server.agent, SAVINGS);
    const key = { idempotencyKey: 'once' };
    const results = await Promise.all([1, 2, 3, 4].map(() => accepted(submit(server.agent, saved, key))));
    expect(new Set(results.map(({ id }) => id)).size).toBe(1);
    expect(results.at(-1).history).toHaveLength(1);
    const other = await saveQuote(server.agent, SAVINGS);
    expect(await refusedFor(submit(server.agent, other, key))).toEqual(['IDEMPOTENCY_CONFLICT']);
  });

  test('a repeated key does not resubmit what was returned meanwhile', async () => {
    const saved = await saveQuote(server.agent, SAVINGS);
    const key = { idempotencyKey: 'late retry' };
    await review(server.admin, await accepted(submit(server.agent, saved, key)), 'RETURN', {
      reason: '보완',
    });
    expect(await accepted(submit(server.agent, saved, key))).toMatchObject({
      status: 'RETURNED',
      revision: 1,
    });
  });

  test('of several keys at once, one wins', async () => {
    const saved = await saveQuote(server.agent, SAVINGS);
    const payloads = await Promise.all(
      [server.agent, server.agent, server.admin].map((client) => submit(client, saved)),
    );
    expect(payloads.flatMap(({ violations }) => violations)).toMatchObject([
      { code: 'ALREADY_APPLIED' },
      { code: 'ALREADY_APPLIED' },
    ]);
  });

  test('a withdrawn or rejected application frees its quote', async () => {
    const saved = await saveQuote(server.agent, SAVINGS);
    await accepted(withdraw(server.agent, await accepted(submit(server.agent, saved))));
    await accepted(
      review(server.admin, await accepted(submit(server.agent, saved)), 'REJECT', { reason: '거절' }),
    );
    expect(await accepted(submit(server.agent, saved))).toMatchObject({ status: 'APPLIED', revision: 1 });
  });
});

describe('sales channels', () => {
  function partner(channel?: Json) {
    return server.clientFor({ role: 'PARTNER', name: `제휴 ${channel}`, scopes: ['APPLY'], channel });
  }

  test.each([
    ['agent', ONLINE_ONLY, 'SALES_CHANNEL'],
    ['agent', FACE_TO_FACE_ONLY, 'FACE_TO_FACE'],
    ['admin', ONLINE_ONLY, 'ONLINE'],
    ['admin', FACE_TO_FACE_ONLY, 'FACE_TO_FACE'],
    ['ONLINE', ONLINE_ONLY, 'ONLINE'],
    ['ONLINE', FACE_TO_FACE_ONLY, 'SALES_CHANNEL'],
    ['BANCASSURANCE', SAVINGS, 'BANCASSURANCE'],
    [undefined, ONLINE_ONLY, 'SALES_CHANNEL'],
    [undefined, SAVINGS, null],
  ])('case %#, a caller of %s', async (caller, terms, outcome) => {
    const client = caller === 'agent' || caller === 'admin' ? server[caller] : await partner(caller);
    const { violations, contract } = await submit(client, await saveQuote(client, terms));
    expect(contract ? contract.channel : violations.map(({ code }: Json) => code).join()).toBe(outcome);
  });

  test('the refusal cites its clause', async () => {
    const { violations } = await submit(server.agent, await saveQuote(server.agent, ONLINE_ONLY));
    expect(violations).toMatchObject([{ clause: '16.라', message: expect.stringContaining('온라인채널') }]);
  });

  test('a partner needs the scope to apply', async () => {
    await expect(submit(server.partner, { id: 'any' })).rejects.toThrow('FORBIDDEN');
  });
});

describe('parties', () => {
  test('a 50% plan needs its signed form, and the refusal leaves the key unused', async () => {
    const saved = await saveWholeLife(server.agent);
    const key = { idempotencyKey: 'after signing' };
    expect(await refusedFor(submit(server.agent, saved, key))).toEqual(['CONFIRMATION_REQUIRED']);
    expect(await refusedFor(submit(server.admin, saved))).toEqual(['CONFIRMATION_REQUIRED']);
    await sign(server.agent, saved);
    expect(await accepted(submit(server.agent, saved, key))).toMatchObject({
      endDate: null,
      sumInsured: '50000000',
    });
  });

  test('the 친권자 who signed the form are those of the application', async () => {
    const saved = await saveWholeLife(server.agent, { birthDate: MINOR_BIRTH_DATE });
    expect(await refusedFor(submit(server.agent, saved))).toEqual(['CONFIRMATION_REQUIRED']);
    await sign(server.agent, saved, { guardians: ['홍아빠', '김엄마'].map((name) => signatureOf(name)) });
    const { parties } = await accepted(submit(server.agent, saved, { guardianNames: ['다른 사람'] }));
    expect(parties.guardianNames).toEqual(['홍아빠', '김엄마']);
  });

  test.each([
    ['2007-04-02', {}, ['GUARDIAN_REQUIRED']],
    ['2007-04-02', { guardianNames: ['김엄마'] }, ['GUARDIAN_REQUIRED']],
    ['2007-04-02', { guardianNames: ['김엄마', '김엄마'] }, ['GUARDIAN_REQUIRED']],
    ['2007-04-02', { guardianNames: ['김엄마', ' '] }, ['INVALID_INPUT']],
    ['2007-04-02', { guardianNames: ['김엄마'], soleGuardianReason: '단독 친권' }, []],
    ['2007-04-02', { guardianNames: ['김엄마', '홍아빠'] }, []],
    ['2007-04-01', {}, []],
  ])('a policyholder born %s with %j gives %j', async (birthDate, guardians, codes) => {
    const { violations } = await submit(
      server.agent,
      await saveQuote(server.agent, { ...SAVINGS, birthDate }),
      guardians,
    );
    expect(violations.map(({ code }: Json) => code)).toEqual(codes);
  });

  test("another's life needs their consent, given anew for another quote", async () => {
    const people = {
      policyholder: { name: '박계약', birthDate: '1960-01-01' },
      insured: { name: '박피보', birthDate: SAVINGS.birthDate },
    };
    const saved = await saveQuote(server.agent, SAVINGS, undefined, people);
    expect(await refusedFor(submit(server.agent, saved))).toEqual(['CONSENT_REQUIRED']);
    const application = await accepted(
      submit(server.agent, saved, { insuredConsented: true, beneficiary: { name: '박수익' } }),
    );
    expect(application.parties).toMatchObject({
      policyholder: { name: '박계약' },
      insured: { name: '박피보' },
      beneficiary: { name: '박수익' },
      insuredConsented: true,
    });

    await review(server.admin, application, 'RETURN', { reason: '보험료 조정' });
    const other = await saveQuote(server.agent, SAVINGS, undefined, people);
    expect(await refusedFor(submit(server.agent, other, { contractId: application.id }))).toEqual([
      'CONSENT_REQUIRED',
    ]);
    expect((await accepted(submit(server.agent, saved))).parties).toEqual(application.parties);
  });

  test.each([' ', '가'.repeat(101), '김\u0000수익', '910310-2345678'])(
    'refuses bad beneficiary name %#',
    async (name) => {
      const { violations } = await submit(server.agent, await saveQuote(server.agent, SAVINGS), {
        beneficiary: { name },
      });
      expect(violations).toMatchObject([{ code: 'INVALID_INPUT', field: 'beneficiary.name' }]);
    },
  );
});
