import { getNamedType, isInputObjectType } from 'graphql';
import { FEATURES } from '../../server/features';
import { buildApiSchema, grantsOf } from '../../server/http/schema';
import { SIGNATURE } from '../sales/confirmations/images';
import { refusals, saveWholeLife, sign, upload } from '../sales/confirmations/support';
import { saveQuote, trySaveQuote } from '../sales/quotes/support';
import { apply, SAVINGS } from '../servicing/contracts/support';
import { type ApiClient, useServer } from '../support';

const server = useServer();
const CONFLICT = ['IDEMPOTENCY_CONFLICT idempotencyKey'];
const SCAN = Buffer.from(SIGNATURE.split(',')[1], 'base64');

let partner: ApiClient;
let partners = 0;
beforeEach(async () => {
  partner = await server.clientFor({ role: 'PARTNER', name: `가상몰${++partners}`, scopes: ['APPLY'] });
});

async function mutate(call: string, selection = '') {
  return (await partner.query(`mutation { payload: ${call} { violations { code field } ${selection} } }`))
    .payload;
}

const quoteCount = async () => (await partner.query('{ savedQuotes { totalCount } }')).savedQuotes.totalCount;

/** Sends it twice at once and then again, and expects one and the same success. */
async function repeated(send: () => Promise<{ violations: unknown[] }>) {
  const [first, twin] = await Promise.all([send(), send()]);
  expect(first.violations).toEqual([]);
  expect([twin, await send()]).toEqual([first, first]);
  return first;
}

test('every mutation that a partner may call takes an idempotency key', () => {
  const mutations = Object.values(buildApiSchema(FEATURES).getMutationType().getFields());
  const lacking = mutations
    .filter((field) => grantsOf(field).some((grant) => grant.startsWith('PARTNER')))
    .filter(({ args }) => {
      const input = getNamedType(args.find(({ name }) => name === 'input')?.type);
      const fields = isInputObjectType(input) ? Object.values(input.getFields()) : args;
      return !fields.some(({ name }) => name === 'idempotencyKey');
    });
  expect(lacking.map(({ name }) => name)).toEqual([]);
});

describe('saveQuote', () => {
  const save = (terms = SAVINGS, client = partner) =>
    trySaveQuote(client, terms, '홍길동', { idempotencyKey: 'one' });

  test('saves once under a key, and every time without one', async () => {
    await repeated(save);
    expect(await quoteCount()).toBe(1);
    await saveQuote(partner, SAVINGS);
    await saveQuote(partner, SAVINGS);
    expect(await quoteCount()).toBe(3);
  });

  test("leaves a refused request's key unused, and refuses a used one for other content", async () => {
    expect(refusals(await save({ ...SAVINGS, basePremium: '1' }))).toEqual(['BASE_PREMIUM basePremium']);
    const { savedQuote } = await save();
    expect(refusals(await save({ ...SAVINGS, basePremium: '600000' }))).toEqual(CONFLICT);
    expect((await save(SAVINGS, server.agent)).savedQuote.id).not.toBe(savedQuote.id);
  });

  test('gives the first result even when the terms would now be refused', async () => {
    const first = await save();
    server.setToday('2086-04-01');
    const [repeat, fresh] = [await save(), await trySaveQuote(partner, SAVINGS)];
    server.setToday('2026-04-01');
    expect([repeat, fresh.savedQuote]).toEqual([first, null]);
  });
});

test('copyQuote copies once', async () => {
  const { id } = await saveQuote(partner, SAVINGS);
  await repeated(() => mutate(`copyQuote(id: "${id}", idempotencyKey: "one")`, 'savedQuote { id }'));
  expect(await quoteCount()).toBe(2);
});

test('a repeated signing is not told that the form is already signed', async () => {
  const saved = await saveWholeLife(partner);
  await repeated(() => sign(partner, saved, { idempotencyKey: 'one' }));
  expect(refusals(await sign(partner, saved, { idempotencyKey: 'two' }))).toEqual(['ALREADY_SIGNED']);
});

test('a repeated upload is known by the bytes of its scan', async () => {
  const saved = await saveWholeLife(partner);
  await repeated(() => upload(partner, saved, SCAN, { idempotencyKey: 'one' }));
  expect(refusals(await upload(partner, saved, SCAN.subarray(1), { idempotencyKey: 'one' }))).toEqual(
    CONFLICT,
  );
});

test('a what-if is saved once and deleted once', async () => {
  const { id } = await saveQuote(partner, SAVINGS);
  const save = () =>
    mutate(
      `saveWhatIf(input: { savedQuoteId: "${id}", name: "가정", idempotencyKey: "one" })`,
      'whatIf { id savedAt }',
    );
  const { whatIf } = await repeated(save);
  await repeated(() => mutate(`deleteWhatIf(id: "${whatIf.id}", idempotencyKey: "two")`));
  expect(refusals(await save())).toEqual(['NOT_FOUND id']);
});

test.each(['retractApplication', 'withdrawApplication'])(
  '%s takes an application back once',
  async (field) => {
    const { id } = await apply(partner);
    const call = `${field}(input: { contractId: "${id}", idempotencyKey: "one" })`;
    const { contract } = await repeated(() => mutate(call, 'contract { status history { kind } }'));
    expect(contract).toEqual({
      status: 'WITHDRAWN',
      history: [{ kind: 'SUBMITTED' }, { kind: 'WITHDRAWN' }],
    });
  },
);
