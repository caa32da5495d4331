import { simulate } from '../../server/engine';
import cases from '../cases/simulations.json';
import { codes, policyFor } from './support';

function toEntry({ date, action }) {
  const [[kind, details]] = Object.entries(action);
  return { date, action: { kind, ...details } };
}

test.each(cases.map((each, at) => [at, each.terms.product, each]))(
  'simulation %i (%s) holds to the won',
  (_at, _product, expected) => {
    const { outcomes, illustration } = simulate(
      policyFor(expected.terms, expected.scenario),
      expected.transactions.map(toEntry),
    );
    expect(outcomes.map(({ violations }) => codes(violations))).toEqual(expected.outcomes);
    expect({ ...illustration, rows: expected.months.map(illustration.rowAt) }).toMatchObject(
      expected.illustration,
    );
  },
);
