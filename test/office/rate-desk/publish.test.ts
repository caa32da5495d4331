import { eok, EQUAL_THIRDS, SPECIAL_ACCOUNT, WEIGHTED } from '../../engine/rate-formulas/figures';
import { quote, TERMS } from '../../engine/support';
import { codesOf } from '../../servicing/ledger/support';
import { type Json, TestServer, useServer } from '../../support';
import { asFigures, historyOf, publish, published, quoted, seriesOf } from './support';

const server = useServer({ today: '2026-05-28' });
beforeEach(() => server.setToday('2026-05-28'));

it('goes from raw yields to a published rate that changes a quote from its first day', async () => {
  const june = {
    product: 'money-plan',
    effectiveFrom: '2026-06-01',
    rate: '0.034',
    figures: asFigures(EQUAL_THIRDS),
  };
  expect((await publish(server.admin, { ...june, rate: '0.0287' })).violations).toEqual([
    { code: 'RATE_BOUNDS', clause: '8.②', field: 'rate', message: expect.stringContaining('2.88% 이상') },
  ]);
  const { working } = await published(server.admin, june);
  expect(working).toMatchObject({ baseRate: '0.036', minRate: '0.0288', maxRate: null });
  expect(working.inputs).toContainEqual({ key: 'KTB_3Y.2026-05', value: '0.033' });
  expect(working.steps).toContainEqual({ label: '내부지표', value: '0.04', clause: '8.③' });

  const before = await quoted(server.agent);
  expect(before.rates).toEqual({ declared: '0.0225', isSample: true });
  server.setToday('2026-06-01');
  const after = await quoted(server.agent);
  const expected = quote(TERMS.moneyPlan, { rates: { declared: '0.034' } }).quote?.illustrations.find(
    ({ scenario }) => scenario === 'CURRENT',
  );
  expect(after).toMatchObject({
    rates: { declared: '0.034', isSample: false },
    atMaturity: expected?.rowAt(120).surrenderValue,
  });
  expect(Number(after.atMaturity)).toBeGreaterThan(Number(before.atMaturity));
});

it('corrects by a new version, and never overwrites', async () => {
  const april = { product: 'powerdex-plus', effectiveFrom: '2026-04-01' };
  const first = await published(server.admin, { ...april, rate: '0.03', baseRate: '0.03' });
  const correction = { ...april, rate: '0.031', corrects: first.id, correctionReason: '조정률 입력 착오' };

  expect(codesOf(await publish(server.admin, { ...april, rate: '0.031', baseRate: '0.03' }))).toEqual([
    'CONFLICT',
  ]);
  expect(codesOf(await publish(server.admin, { ...correction, correctionReason: ' ' }))).toEqual([
    'REASON_REQUIRED',
  ]);
  expect(codesOf(await publish(server.admin, { ...correction, rate: '0.037' }))).toEqual(['RATE_BOUNDS']);
  expect(codesOf(await publish(server.admin, { ...correction, rate: '0.030' }))).toEqual(['INVALID_INPUT']);

  const rivals = await Promise.all([
    publish(server.admin, correction),
    publish(server.otherAdmin, correction),
  ]);
  expect(rivals.flatMap(codesOf)).toEqual(['CONFLICT']);
  expect(await historyOf(server.admin, 'powerdex-plus')).toMatchObject([
    {
      version: 2,
      rate: '0.031',
      isCorrected: false,
      correctionReason: '조정률 입력 착오',
      working: { baseRate: '0.03' },
    },
    { version: 1, rate: '0.03', isCorrected: true },
  ]);
  const { auditEntries } = await server.admin.query(
    '{ auditEntries(filter: { action: "rate.correct" }) { nodes { summary } } }',
  );
  expect(auditEntries.nodes).toEqual([{ summary: expect.stringContaining('3.10% 정정') }]);
});

it('records the reason for healthy-annuity’s exception', async () => {
  const input = { product: 'healthy-annuity', effectiveFrom: '2026-05-01', baseRate: '0.02', rate: '0.025' };
  expect(codesOf(await publish(server.admin, input))).toEqual(['REASON_REQUIRED']);
  expect(codesOf(await publish(server.admin, { ...input, exceptionReason: ' \n' }))).toEqual([
    'REASON_REQUIRED',
  ]);
  const exceptionReason = '금리 급등에 따른 일시적 처분손실';
  expect(await published(server.admin, { ...input, exceptionReason })).toMatchObject({ exceptionReason });
});

it('takes only the formula’s own rate for the index period, from the 16th', async () => {
  const input = {
    product: 'powerdex-plus',
    series: 'INDEX_PERIOD',
    effectiveFrom: '2026-06-16',
    figures: asFigures(SPECIAL_ACCOUNT),
  };
  expect((await publish(server.admin, { ...input, rate: '0.035' })).violations[0].message).toContain('3.49%');
  await published(server.admin, { ...input, rate: '0.0349' });
  const fields = 'eve: inForce(on: "2026-06-15") { effectiveFrom } day: inForce(on: "2026-06-16") { rate }';
  expect(await seriesOf(server.agent, 'powerdex-plus', fields, 'INDEX_PERIOD')).toMatchObject({
    eve: { effectiveFrom: null },
    day: { rate: '0.0349' },
  });
});

it('carries the year’s weights into the next worksheet and refuses others', async () => {
  await published(server.admin, {
    product: 'bonus-savings',
    effectiveFrom: '2026-06-01',
    rate: '0.03',
    figures: asFigures(WEIGHTED),
  });
  const { worksheet } = await seriesOf(
    server.admin,
    'bonus-savings',
    'worksheet(effectiveFrom: "2026-07-01") { key unit value }',
  );
  const known = Object.fromEntries(worksheet.map(({ key, value }: Json) => [key, value]));
  expect(known).toMatchObject({
    assetDuration: '6.4',
    'assets.2026-05': eok(10_200),
    'assets.2026-06': null,
    investmentIncome: null,
  });

  const filled = Object.fromEntries(
    worksheet.map(({ key, unit, value }: Json) => [key, value ?? (unit === 'RATE' ? '0.03' : eok(400))]),
  );
  const july = { product: 'bonus-savings', effectiveFrom: '2026-07-01', rate: '0.03' };
  const changed = await publish(server.admin, {
    ...july,
    figures: asFigures({ ...filled, assetDuration: '8' }),
  });
  expect(changed.violations).toMatchObject([{ code: 'RATE_BOUNDS', clause: '11.다.(3)' }]);
  await published(server.admin, { ...july, figures: asFigures(filled) });
});

it.each([
  [{ product: 'double-chance' }, 'NOT_OFFERED', 'product'],
  [{ product: 'nothing' }, 'UNKNOWN_PLAN', 'product'],
  [{ series: 'INDEX_PERIOD' }, 'NOT_OFFERED', 'series'],
  [{ effectiveFrom: '2026-03-02' }, 'INVALID_INPUT', 'effectiveFrom'],
  [{ effectiveFrom: '2062-03-01' }, 'INVALID_INPUT', 'effectiveFrom'],
  [{ baseRate: undefined }, 'INVALID_INPUT', 'baseRate'],
  [{ baseRate: '3' }, 'INVALID_INPUT', 'baseRate'],
  [{ baseRate: undefined, figures: [{ key: 'income', value: '1' }] }, 'INVALID_INPUT', 'figures'],
  [{ participatingRate: '0.03' }, 'RATE_BOUNDS', 'rate'],
  [{ corrects: 'nothing' }, 'NOT_FOUND', 'corrects'],
])('refuses %j', async (change, code, field) => {
  const input = {
    product: 'money-plan',
    effectiveFrom: '2026-03-01',
    rate: '0.03',
    baseRate: '0.03',
    ...change,
  };
  expect(await publish(server.admin, input)).toMatchObject({
    violations: [{ code, field }],
    declaredRate: null,
  });
});

it('opens the history to partners, but not the company’s figures or the desk', async () => {
  await published(server.admin, {
    product: 'healthy-annuity',
    effectiveFrom: '2025-01-01',
    rate: '0.028',
    baseRate: '0.03',
  });
  const { history } = await seriesOf(
    server.partner,
    'healthy-annuity',
    'history(to: "2025-12-31") { totalCount nodes { effectiveFrom rate } }',
  );
  expect(history).toEqual({ totalCount: 1, nodes: [{ effectiveFrom: '2025-01-01', rate: '0.028' }] });
  for (const client of [server.partner, server.agent]) {
    for (const fields of [
      'history { nodes { working { baseRate } } }',
      'worksheet(effectiveFrom: "2026-06-01") { value }',
      'affectedContracts(effectiveFrom: "2026-01-01") { totalCount }',
    ]) {
      expect(await client.errorCode(`{ rateSeries { ${fields} } }`)).toBe('FORBIDDEN');
    }
  }
});

it('never serves another process’s stale rate, and checks with one query', async () => {
  const other = await new TestServer().start({ today: '2026-05-28', databaseUrl: server.databaseUrl });
  try {
    expect((await quoted(other.agent, TERMS.savings)).rates.isSample).toBe(true);
    await published(server.admin, { product: 'bonus-savings', effectiveFrom: '2026-05-01', rate: '0.027' });
    expect((await quoted(other.agent, TERMS.savings)).rates.declared).toBe('0.027');
    const signIn = await other.countStatements(() => other.agent.query('{ businessDate { today } }'));
    expect(await other.countStatements(() => quoted(other.agent, TERMS.savings))).toBe(signIn + 1);
  } finally {
    await other.stop();
  }
});
