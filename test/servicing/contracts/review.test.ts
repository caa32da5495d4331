import { on, refuse } from '../../../server/platform';
import { changeContractStatus, lockContract } from '../../../server/servicing/contracts/service';
import { download, saveQuote } from '../../sales/confirmations/support';
import { type Json, useServer } from '../../support';
import { pdfText } from '../../support/read-pdf';
import {
  accepted,
  apply,
  contractOf,
  issueContract,
  refusedFor,
  review,
  SAVINGS,
  submit,
  withdraw,
} from './support';

const approvals: string[] = [];
const listener = on('contract.approved', async (_tx, { contract }) => {
  if (contract.parties.policyholder.name === '거절될') refuse('MARKET_DATA_MISSING', '종가가 없습니다.');
  approvals.push(contract.id);
});
const server = useServer({ extraFeatures: [{ listeners: [listener] }] });

function kindsOf({ history }: Json) {
  return history.map(({ kind }: Json) => kind);
}

async function auditOf({ id }: Json) {
  const query =
    'query ($id: ID) { auditEntries(filter: { subjectId: $id }) { nodes { action detail actor { name } } } }';
  return (await server.admin.query(query, { id })).auditEntries.nodes.reverse();
}

test('approval issues a number and a 보험증권 that only the owner and admins can read', async () => {
  const saved = await saveQuote(server.agent, SAVINGS, '남궁민수');
  const beneficiary = { name: '김수익', relationship: '배우자' };
  const application = await accepted(submit(server.agent, saved, { beneficiary }));
  const contract = await accepted(review(server.admin, application, 'APPROVE'));
  expect(contract).toMatchObject({
    status: 'IN_FORCE',
    number: 'C2026-000001',
    applicationNumber: application.number,
    issuedOn: '2026-04-01',
    history: [
      { kind: 'SUBMITTED', actor: { name: '김설계' } },
      { kind: 'APPROVED', actor: { name: '박심사' } },
    ],
  });

  const policy = await download(server.agent, contract.documentUrl);
  for (const text of ['C2026-000001', '남궁민수', '김수익 (배우자)', '500,000원'])
    expect(pdfText(policy)).toContain(text);
  expect((await download(server.admin, contract.documentUrl)).equals(policy)).toBe(true);
  expect((await server.otherAgent.fetch(contract.documentUrl)).status).toBe(404);
  expect(await auditOf(contract)).toEqual(
    expect.arrayContaining(
      [
        ['contract.submit', '김설계'],
        ['contract.approve', '박심사'],
        ['contract.readPolicy', '김설계'],
        ['contract.readPolicy', '박심사'],
      ].map(([action, name]) => expect.objectContaining({ action, actor: { name } })),
    ),
  );
});

test('an application has no 보험증권', async () => {
  const application = await apply(server.agent);
  expect(application.documentUrl).toBeNull();
  expect((await server.agent.fetch(`/documents/contracts/${application.id}.pdf`)).status).toBe(404);
});

test('the 보험증권 bears the contract date, not the day of the quote', async () => {
  const saved = await saveQuote(server.agent, SAVINGS);
  const application = await accepted(submit(server.otherAdmin, saved, { contractDate: '2026-02-27' }));
  const { documentUrl } = await accepted(review(server.admin, application, 'APPROVE'));
  expect(pdfText(await download(server.agent, documentUrl))).toMatch(/2026년 2월 27일[^]*2036년 2월 27일/);
});

test('approval records the first premium on the contract date', async () => {
  const { id } = await issueContract(server, { ...SAVINGS, contractDate: '2026-03-20' });
  const query = 'query ($id: ID!) { contract(id: $id) { valuation(asOf: "2026-03-20") { premiumsPaid } } }';
  expect((await server.agent.query(query, { id })).contract.valuation).toEqual({ premiumsPaid: '500000' });
});

test.each([
  ['REJECT', 'REJECTED'],
  ['RETURN', 'RETURNED'],
])('%s needs a reason, which the agent sees', async (decision, status) => {
  const application = await apply(server.agent);
  for (const reason of [undefined, ' \n', '\u200b']) {
    expect(await refusedFor(review(server.admin, application, decision, { reason }))).toEqual([
      'REASON_REQUIRED',
    ]);
  }
  expect(await refusedFor(review(server.admin, application, decision, { reason: '910310-2345678' }))).toEqual(
    ['INVALID_INPUT'],
  );
  await accepted(review(server.admin, application, decision, { reason: ' 고지사항 확인 필요 ' }));
  expect(await contractOf(server.agent, application)).toMatchObject({
    status,
    statusReason: '고지사항 확인 필요',
    number: application.number,
  });
  expect(await refusedFor(review(server.admin, application, 'APPROVE'))).toEqual(['CONTRACT_STATUS']);
});

test('no one approves their own submission, with whichever key', async () => {
  const application = await apply(server.admin);
  const secondKey = await server.clientFor({ role: 'ADMIN', name: '박심사' });
  expect(await refusedFor(review(secondKey, application, 'APPROVE'))).toEqual(['SELF_REVIEW']);
  expect((await accepted(review(server.otherAdmin, application, 'APPROVE'))).status).toBe('IN_FORCE');
});

test('only an admin reviews, and only what exists', async () => {
  await expect(review(server.agent, await apply(server.agent), 'APPROVE')).rejects.toThrow('FORBIDDEN');
  expect(await refusedFor(review(server.admin, { id: 'none' }, 'APPROVE'))).toEqual(['NOT_FOUND']);
});

test.each([
  ['APPROVE', 'APPROVE'],
  ['APPROVE', 'REJECT'],
  ['RETURN', 'REJECT'],
])('%s and %s at once give one decision', async (one, other) => {
  const application = await apply(server.agent);
  const payloads = await Promise.all([
    review(server.admin, application, one, { reason: '하나' }),
    review(server.otherAdmin, application, other, { reason: '둘' }),
  ]);
  expect(payloads.flatMap(({ violations }) => violations)).toMatchObject([{ code: 'CONTRACT_STATUS' }]);
  const contract = await contractOf(server.agent, application);
  expect(contract).toEqual(payloads.find((payload) => payload.contract).contract);
  expect(contract.history).toHaveLength(2);
  expect(approvals.filter((id) => id === contract.id)).toHaveLength(contract.status === 'IN_FORCE' ? 1 : 0);
});

test('an approval that a listener refuses leaves the application as it was', async () => {
  const application = await apply(server.agent, SAVINGS, '거절될');
  expect(await refusedFor(review(server.admin, application, 'APPROVE'))).toEqual(['MARKET_DATA_MISSING']);
  expect(await contractOf(server.agent, application)).toEqual(application);
});

describe('a returned application', () => {
  async function returned(more?: object) {
    const saved = await saveQuote(server.agent, SAVINGS);
    const application = await accepted(submit(server.agent, saved, more));
    await accepted(review(server.admin, application, 'RETURN', { reason: '보완 바랍니다' }));
    return { saved, application };
  }

  test('is corrected under its own number, and a decision on the version before is refused', async () => {
    const { saved, application } = await returned({ beneficiary: { name: '김오타' } });
    const correction = { beneficiary: { name: '김정정' }, note: '수익자 정정' };
    expect(await accepted(submit(server.agent, saved, correction))).toMatchObject({
      id: application.id,
      number: application.number,
      status: 'APPLIED',
      revision: 2,
      statusReason: null,
      parties: { beneficiary: { name: '김정정' } },
    });
    const { detail } = (await auditOf(application)).at(-1);
    expect(JSON.parse(detail).changed).toEqual(['beneficiary']);
    expect(detail).not.toContain('김정정');

    expect(await refusedFor(review(server.admin, application, 'APPROVE', { revision: 1 }))).toEqual([
      'CONTRACT_STATUS',
    ]);
    const contract = await accepted(review(server.admin, application, 'APPROVE', { revision: 2 }));
    expect(kindsOf(contract)).toEqual(['SUBMITTED', 'RETURNED', 'RESUBMITTED', 'APPROVED']);
  });

  test.each([
    [undefined, { name: '김수익', relationship: null }],
    [{ name: '법정상속인' }, null],
  ])('given the beneficiary %j has %j', async (beneficiary, expected) => {
    const { saved } = await returned({ beneficiary: { name: '김수익' } });
    expect((await accepted(submit(server.agent, saved, { beneficiary }))).parties.beneficiary).toEqual(
      expected,
    );
  });

  test('takes a new quote, and lets go of the old one', async () => {
    const { saved, application } = await returned();
    const other = await saveQuote(server.agent, { ...SAVINGS, basePremium: '600000' }, '홍길순');
    expect(await accepted(submit(server.agent, other, { contractId: application.id }))).toMatchObject({
      id: application.id,
      premiumPayable: '600000',
      customerId: other.customer.id,
      parties: { policyholder: { name: '홍길순' } },
    });
    expect((await accepted(submit(server.agent, saved))).id).not.toBe(application.id);
  });

  test("is not corrected by another agent, with another's quote, or twice", async () => {
    const { saved, application } = await returned();
    const correction = { contractId: application.id };
    const foreign = await saveQuote(server.otherAgent, SAVINGS);
    expect(await refusedFor(submit(server.otherAgent, foreign, correction))).toEqual(['NOT_FOUND']);
    expect(await refusedFor(submit(server.admin, foreign, correction))).toEqual(['INVALID_INPUT']);
    await accepted(submit(server.agent, saved, correction));
    expect(await refusedFor(submit(server.agent, saved, correction))).toEqual(['CONTRACT_STATUS']);
  });

  test('is withdrawn by its owner alone', async () => {
    const { application } = await returned();
    expect(await refusedFor(withdraw(server.otherAgent, application))).toEqual(['NOT_FOUND']);
    expect(await accepted(withdraw(server.agent, application, '고객 변심'))).toMatchObject({
      status: 'WITHDRAWN',
      statusReason: '고객 변심',
    });
  });
});

test('an issued contract is not withdrawn, and keeps its changes of status in its history', async () => {
  const contract = await issueContract(server);
  expect(await refusedFor(withdraw(server.agent, contract))).toEqual(['CONTRACT_STATUS']);
  await server.ctx.transaction(async (tx) => {
    const lapsed = await changeContractStatus(tx, await lockContract(tx, contract.id), 'LAPSED');
    await changeContractStatus(tx, lapsed, 'LAPSED');
  });
  expect((await contractOf(server.agent, contract)).history.slice(2)).toMatchObject([
    { label: '상태 변경: 실효', status: 'LAPSED', actor: { name: '시스템' } },
  ]);
});
