import { evaluateIndexYear } from '../../server/engine/index-rate';
import { Contract } from '../engine/contract';
import { TERMS } from '../engine/support';
import { history } from './closes';

test('powerdex-plus §5.가.(3) a 거치형 of 2023-01-31 earns its second year from 2024-02-28', () => {
  const indexRate = (start) =>
    evaluateIndexYear(history, start, { cap: '0.04', floor: '-0.02', participation: '1' }).rate;
  const terms = {
    ...TERMS.powerdexSingle,
    birthDate: '1983-01-31',
    contractDate: '2023-01-31',
    basePremium: '100000000',
  };
  const contract = new Contract(terms, { market: { indexRate } }).payOnTime();
  expect(contract.lines('주가지수연동이자', '2025-02-28')).toEqual([1_218_734]);
});
