import { useServer } from '../../support';
import { indexRate, madeUpCloses, upload } from './support';

const server = useServer();
const YEAR = { start: '2024-01-01', cap: '0.03', floor: '-0.02', participation: '0.8' };
// Flat but for one rise of 2% in March. 2024-07-31, a 지수기준일, is left out.
const FILE = madeUpCloses('2023-12-01', '2024-12-31', (date) => (date < '2024-03' ? 1000 : 1020)).replace(
  '2024-07-31,1020\n',
  '',
);

const importCloses = (content: string, options = {}) =>
  upload(server.admin, 'importIndexCloses', content, options);
const coverage = async () =>
  (await server.agent.query('{ indexCoverage { count missingDays } }')).indexCoverage;
const audited = async () =>
  (await server.admin.query('{ auditEntries(filter: { subjectType: "market" }) { nodes { detail } } }'))
    .auditEntries.nodes;

async function onDay(mutation: string, date: string) {
  const data = await server.admin.query(
    `mutation { ${mutation}(date: "${date}", reason: "시험") { violations { code } } }`,
  );
  return data[mutation].violations;
}

test('without closes there is no rate', async () => {
  expect(await indexRate(server.partner, YEAR)).toMatchObject({
    rate: null,
    violations: [{ code: 'MARKET_DATA_MISSING' }],
  });
});

test('a preview and a refused file store nothing', async () => {
  expect(await importCloses(FILE, { preview: true })).toMatchObject({
    violations: [],
    notes: ['종가가 빠진 개장일 1건: 2024-07-31'],
  });
  const { violations } = await importCloses('일자,종가\n2024-01-02,1000\n2024-01-03,0\n2024-01-04,x');
  expect(violations.map(({ message }) => message.slice(0, 3))).toEqual(['3행:', '4행:']);
  const twice = await importCloses('일자,종가\n2024-01-02,1000\n2024-01-02,1001');
  expect(twice.violations).toEqual([{ code: 'IMPORT_INVALID', message: expect.stringMatching(/^3행.*2행/) }]);
  expect((await importCloses('일자,지수명,종가\n2024-01-02,코스닥,800')).violations).toHaveLength(1);
  expect((await coverage()).count).toBe(0);
});

test('importing twice, even at once, stores each close once', async () => {
  const count = FILE.split('\n').length - 1;
  const reports = await Promise.all([importCloses(FILE), importCloses(FILE)]);
  expect(reports.map(({ added }) => added).sort()).toEqual([0, count]);
  expect(await coverage()).toEqual({ count, missingDays: ['2024-07-31'] });
  expect(await audited()).toHaveLength(1);
});

test('a hole on a reference date is reported until the day is recorded as closed', async () => {
  expect((await indexRate(server.agent, YEAR)).violations[0].message).toContain('2024-07-31');
  expect(await onDay('recordMarketClosedDay', '2024-07-30')).toEqual([{ code: 'CONFLICT' }]);
  expect(await onDay('recordMarketClosedDay', '2024-07-31')).toEqual([]);

  const { rate, steps } = await indexRate(server.agent, YEAR);
  expect(rate).toBe('0.016000');
  expect(steps).toHaveLength(12);
  expect(steps[6]).toMatchObject({ scheduledDate: '2024-07-31', closing: { date: '2024-07-30' } });

  expect(await onDay('removeMarketClosedDay', '2024-07-31')).toEqual([]);
  expect((await indexRate(server.agent, YEAR)).rate).toBeNull();
});

test('a different value needs a reason, and without one the new rows are not stored either', async () => {
  const file = '일자,종가\n2024-07-31,1020\n2024-12-30,"1,030.20"\n2024-12-27,"1,020.00"';
  const refused = await importCloses(file);
  expect(refused.violations[0].message).toContain(
    '3행: 2024-12-30의 값(1,030.2)이 저장된 값(1,020)과 다릅니다',
  );
  expect((await coverage()).missingDays).toEqual(['2024-07-31']);

  expect(await importCloses(file, { correctionReason: '거래소 정정' })).toMatchObject({
    violations: [],
    added: 1,
    changed: 1,
    unchanged: 1,
  });
  expect((await indexRate(server.agent, YEAR)).rate).toBe('0.024000');
  expect(JSON.parse((await audited())[0].detail)).toEqual({
    reason: '거래소 정정',
    corrections: [{ label: '2024-12-30', from: '1,020', to: '1,030.2' }],
  });
});

test('odd closes are remarked on, and one under a wrong date can be removed', async () => {
  const { notes } = await importCloses('일자,종가\n2026-04-03,100\n2026-04-04,1000');
  expect(notes).toEqual([
    expect.stringContaining('25%'),
    expect.stringContaining('주말'),
    expect.stringContaining('오늘 이후'),
  ]);
  expect(await onDay('removeIndexClose', '2026-04-04')).toEqual([]);
  const { indexCloses } = await server.admin.query('{ indexCloses(first: 1) { nodes { date close } } }');
  expect(indexCloses.nodes).toEqual([{ date: '2026-04-03', close: '100' }]);
});

test('terms that cannot be meant are refused', async () => {
  const { violations } = await indexRate(server.agent, { ...YEAR, cap: '3' });
  expect(violations).toMatchObject([{ code: 'RATE_BOUNDS', field: 'cap' }]);
});

test('only an admin imports or lists closes', async () => {
  await expect(upload(server.agent, 'importIndexCloses', FILE)).rejects.toThrow('FORBIDDEN');
  expect(await server.partner.errorCode('{ indexCloses { totalCount } }')).toBe('FORBIDDEN');
});
