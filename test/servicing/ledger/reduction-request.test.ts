import { useServer } from '../../support';
import { issue, posted, read, MONTHLY, reverse, verify } from './support';

const server = useServer({ today: '2026-04-01' });

async function requested(contractDate = '2026-03-10', on = '2026-03-20') {
  const contract = await issue(server, MONTHLY, contractDate);
  await posted(server.admin, contract, contractDate, { payPremium: { months: 3 } });
  await posted(server.admin, contract, on, { requestReduction: { amount: '200000' } });
  return contract;
}

async function lastDayOf(contract, client = server.agent) {
  const { agenda } = await client.query(
    '{ agenda { contractsDue(kind: REDUCTION_REQUEST) { nodes { date contract { id } } } } }',
  );
  return agenda.contractsDue.nodes.find((due) => due.contract.id === contract.id)?.date;
}

async function noticesOf(contract) {
  return (await read(server.agent, contract, 'notices { nodes { kind title paragraphs clause reversed } }'))
    .notices.nodes;
}

test("a waiting request is on its owner's list with its last day, also once that has passed", async () => {
  const [waiting, overdue] = [await requested(), await requested('2026-01-10', '2026-02-01')];
  expect(await lastDayOf(waiting)).toBe('2026-04-19');
  expect(await lastDayOf(overdue, server.admin)).toBe('2026-03-03');
  expect(await lastDayOf(waiting, server.otherAgent)).toBeUndefined();
  expect(await noticesOf(waiting)).toEqual([]);
  expect(await verify(server, waiting)).toEqual({ differences: [], stale: false });

  await posted(server.admin, waiting, '2026-04-01', { surrender: true });
  expect(await lastDayOf(waiting)).toBeUndefined();
});

test.each([
  ['200000', '2026년 4월 1일에 승낙했습니다. 감액 후 기본보험료는 200,000원입니다.'],
  ['250000', '신청과 다른 금액으로 승낙했습니다. 감액 후 기본보험료는 250,000원입니다.'],
])(
  'accepting at %s is notified with what it pays, and a later 감액 answers nothing',
  async (amount, words) => {
    const contract = await requested();
    const { receipt } = await posted(server.admin, contract, '2026-04-01', { reduce: { amount } });
    await posted(server.admin, contract, '2026-04-01', { reduce: { amount: '150000' } });
    expect(await noticesOf(contract)).toEqual([
      {
        kind: 'REDUCTION_ANSWER',
        title: '감액 신청 승낙 안내',
        clause: '13.나',
        reversed: false,
        paragraphs: [
          expect.stringContaining(words),
          expect.stringContaining(`${Number(receipt.paidOut).toLocaleString('ko-KR')}원입니다`),
        ],
      },
    ]);
    expect(await lastDayOf(contract)).toBeUndefined();
  },
);

test('a refusal is notified with its reason, and reversing it makes the request wait again', async () => {
  const contract = await requested();
  const answer = await posted(server.admin, contract, '2026-04-01', {
    declineReduction: { explanation: '신청서에 서명이 없습니다.' },
  });
  expect(await lastDayOf(contract)).toBeUndefined();
  await reverse(server.admin, answer);
  expect(await noticesOf(contract)).toMatchObject([
    {
      title: '감액 신청 거절 안내',
      reversed: true,
      paragraphs: [expect.stringContaining('3월 20일'), '사유: 신청서에 서명이 없습니다.'],
    },
  ]);
  expect(await lastDayOf(contract)).toBe('2026-04-19');
});
