import { useServer } from '../../support';
import { codesOf, issue, post, posted, WITH_RIDERS } from './support';

const server = useServer({ today: '2026-12-31' });
const stay = (days: number) => ({ claimRider: { rider: 'hospital', days } });

test('a stay claimed in parts pays what it would as one: 3 days unpaid, then 120 at most', async () => {
  const contract = await issue(server, WITH_RIDERS, '2026-01-31');
  const paid = async (date: string, days: number) =>
    (await posted(server.admin, contract, date, stay(days))).receipt.paidOut;
  expect(await paid('2026-03-01', 31)).toBe('280000');
  expect(await paid('2026-04-01', 2)).toBe('20000');
  expect(await paid('2026-04-03', 100)).toBe('900000');
  expect(codesOf(await post(server.admin, contract, '2026-07-12', stay(10)))).toEqual(['RIDER']);
  expect(await paid('2026-07-13', 10)).toBe('70000');
  // Days put in front of a paid stay would change what it paid.
  expect(codesOf(await post(server.admin, contract, '2026-02-24', stay(5)))).toEqual(['CONFLICT']);
});
