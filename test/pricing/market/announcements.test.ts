import { MarketDataMissing } from '../../../server/engine/model/market';
import { loadIndexSource } from '../../../server/pricing/market/index-source';
import { useServer } from '../../support';
import { madeUpCloses, upload } from './support';

const server = useServer({ today: '2024-02-15' });
const MARCH = { startsFrom: '2024-03-01', startsTo: '2024-03-31' };
const TERMS = { ...MARCH, cap: '0.03', floor: '-0.03', participations: ['0.5', '1'] };

async function send(mutation: string, inputType: string, input: object) {
  const data = await server.admin.query(
    `mutation ($input: ${inputType}!) { ${mutation}(input: $input) { violations { code field } notice { id } } }`,
    { input },
  );
  return data[mutation];
}
const announce = (input: object) =>
  send('announceIndexTerms', 'AnnounceIndexTermsInput', { ...TERMS, ...input });
const suspend = (input: object) =>
  send('suspendIndex', 'SuspendIndexInput', { reason: '옵션 가격 급등', ...input });

test.each([
  [{ startsTo: '2024-02-29' }, 'INVALID_INPUT', 'startsTo'],
  [{ participations: [] }, 'INVALID_INPUT', 'participations'],
  [{ participations: ['0.5', '0.50'] }, 'INVALID_INPUT', 'participations'],
  [{ participations: ['0.5', '80'] }, 'RATE_BOUNDS', 'participations'],
  [{ floor: '0.05' }, 'RATE_BOUNDS', 'floor'],
  [{ announcedOn: '2024-02-16' }, 'INVALID_INPUT', 'announcedOn'],
  // The tenth business day before 02-28 is 02-14.
  [{ startsFrom: '2024-02-28' }, 'DEADLINE', 'lateReason'],
])('refuses %j', async (change, code, field) => {
  expect(await announce(change)).toEqual({ violations: [{ code, field }], notice: null });
});

test('terms on the tenth business day are in time, and late ones need a reason', async () => {
  expect((await announce({ startsFrom: '2024-02-29', startsTo: '2024-02-29' })).violations).toEqual([]);
  const late = { startsFrom: '2024-02-20', startsTo: '2024-02-28', lateReason: '최초 평가기간에만 적용' };
  expect((await announce(late)).violations).toEqual([]);
});

test('contracts get the announced rate once both the terms and the closes are in', async () => {
  const before = await loadIndexSource(server.ctx);
  expect(() => before.indexRate('2024-03-11', 0)).toThrow('공지되지 않았습니다');

  await announce({});
  const announced = await loadIndexSource(server.ctx);
  expect(announced.stamp).not.toBe(before.stamp);
  expect(() => announced.indexRate('2024-03-11', 0)).toThrow(MarketDataMissing);

  await upload(
    server.admin,
    'importIndexCloses',
    madeUpCloses('2024-03-01', '2025-03-31', (date) => (date < '2024-06' ? 100 : 110)),
  );
  const source = await loadIndexSource(server.ctx);
  expect([0, 1, 2].map((option) => source.indexRate('2024-03-11', option))).toEqual([
    '0.015000',
    '0.030000',
    '0.015000',
  ]);
  expect(await server.countStatements(() => loadIndexSource(server.ctx))).toBe(1);
});

test('periods may not overlap', async () => {
  const { violations } = await announce({ startsFrom: '2024-03-31', startsTo: '2024-04-30' });
  expect(violations).toEqual([{ code: 'CONFLICT', field: 'startsFrom' }]);
});

test('a suspension overrides the terms until it is withdrawn, and cannot reach back', async () => {
  const inForce = async () =>
    (await server.partner.query('{ indexNotice(start: "2024-03-11") { kind } }')).indexNotice.kind;
  expect((await suspend({ ...MARCH, startsFrom: '2024-02-14' })).violations[0].code).toBe('DEADLINE');

  const { notice } = await suspend(MARCH);
  const source = await loadIndexSource(server.ctx);
  expect(['2024-03-31', '2024-04-01'].map(source.isIndexSuspended)).toEqual([true, false]);
  expect(await inForce()).toBe('SUSPENSION');

  await server.admin.query(
    `mutation { withdrawIndexNotice(id: "${notice.id}", reason: "가격 안정") { violations { code } } }`,
  );
  expect(await inForce()).toBe('TERMS');
});

test('gives the special account transfer deadline', async () => {
  const data = await server.admin.query(
    '{ deadline: specialAccountTransferDeadline(causeDate: "2024-02-16") }',
  );
  expect(data.deadline).toBe('2024-03-15');
});
