import startingBasis from '../../../server/platform/database/migrations/starting-basis.json';
import { activateBasis, importBasis } from '../../../server/pricing/basis/versions';
import { dec, toWon } from '../../../shared/money';
import { EQUAL_THIRDS } from '../../engine/rate-formulas/figures';
import { SAVINGS } from '../../servicing/contracts/support';
import { issue, valuation } from '../../servicing/ledger/support';
import { useServer } from '../../support';
import { asFigures, published } from './support';

const server = useServer({ today: '2026-06-16' });

it('goes from raw yields to a contract’s value, which follows a correction but not a new basis', async () => {
  const contract = await issue(server, SAVINGS, '2026-05-20');
  const valueOn = async (asOf?: string) => (await valuation(server.agent, contract, asOf)).accountValue;
  const opening = await valueOn('2026-05-20');
  // A policy month of 31 days: 12 in May at the guaranteed 3%, then 15 at June's rate.
  const growth = (rate: string, days: number) =>
    dec(rate)
      .plus(1)
      .pow(dec(days).div(12 * 31));
  const expected = (june: string) => toWon(dec(opening).times(growth('0.03', 12)).times(growth(june, 15)));
  expect(await valueOn()).toBe(expected('0.03'));

  const june = { product: 'money-plan', effectiveFrom: '2026-06-01', affectedContracts: 1 };
  const first = await published(server.admin, {
    ...june,
    rate: '0.04',
    figures: asFigures(EQUAL_THIRDS),
  });
  expect(await valueOn()).toBe(expected('0.04'));

  await published(server.admin, {
    ...june,
    rate: '0.035',
    corrects: first.id,
    correctionReason: '조정률 입력 착오',
  });
  expect(await valueOn()).toBe(expected('0.035'));

  const heavier = JSON.stringify(startingBasis).replaceAll('"0.0263"', '"0.09"');
  const { basisVersion } = await importBasis(server.ctx, Buffer.from(heavier), '가상 기초율');
  await activateBasis(server.ctx, basisVersion.version);
  expect(await valueOn()).toBe(expected('0.035'));
});
