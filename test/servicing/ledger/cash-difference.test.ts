import { useServer } from '../../support';
import {
  collectLateInterest,
  INDEXED,
  issue,
  ledgerOf,
  MONTHLY,
  posted,
  publishRates,
  reverse,
  SINGLE,
} from './support';

const server = useServer({ today: '2026-04-01' });
const owed = async (contract) =>
  String((await differences(contract)).reduce((total, each) => total + Number(each), 0));
const differences = async (contract) =>
  (await ledgerOf(server.agent, contract, 'difference')).map(({ difference }) => difference);

test('연체이자 collected in force is owed back, until its entry is reversed', async () => {
  const contract = await issue(server, MONTHLY, '2026-01-10');
  const second = await posted(server.admin, contract, '2026-02-11', { payPremium: { months: 1 } });
  const third = await posted(server.admin, contract, '2026-03-20', { payPremium: { months: 1 } });
  expect(await owed(contract)).toBe('0');

  await collectLateInterest(server, second, 19);
  await collectLateInterest(server, third, 190);
  expect(
    (await ledgerOf(server.agent, contract, 'difference receipt { received } postedReceipt { received }'))[1],
  ).toEqual({
    difference: '19',
    receipt: { received: '300000' },
    postedReceipt: { received: '300019' },
  });
  expect(await owed(contract)).toBe('209');

  await reverse(server.admin, third);
  expect(await differences(contract)).toEqual(['0', '19', null, null]);
  expect(await owed(contract)).toBe('19');
});

test('a payout that a corrected rate raises is owed to the customer, and one that it lowers by them', async () => {
  await publishRates(server, { '2025-06': '3.00%' });
  const contract = await issue(server, SINGLE, '2025-01-10');
  const { receipt: paid } = await posted(server.admin, contract, '2026-01-20', { surrender: true });
  for (const [rate, sign] of [
    ['3.20%', 1],
    ['2.80%', -1],
  ] as const) {
    await publishRates(server, { '2025-06': rate });
    const [, { receipt }] = await ledgerOf(server.agent, contract, 'receipt { paidOut }');
    const short = receipt.paidOut - paid.paidOut;
    expect(Math.sign(short)).toBe(sign);
    expect(await differences(contract)).toEqual(['0', String(short)]);
    expect(await owed(contract)).toBe(String(short));
  }
});

test('lacking data after the last entry does not hide it', async () => {
  expect(await differences(await issue(server, INDEXED, '2024-06-10'))).toEqual(['0']);
});
