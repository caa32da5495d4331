import { plainQuote } from '../../server/engine';
import { dec } from '../../shared/money';
import published from '../cases/published.json';
import cases from '../cases/quotes.json';
import { codes, quote } from './support';

describe('expected quotes', () => {
  test.each(cases.map((each, at) => [at, each.terms.product, each]))(
    'case %i (%s) holds to the won',
    (_at, _product, expected) => {
      const result = quote(expected.terms);
      expect(codes(result.violations)).toEqual([...expected.violations].sort());
      const figures = result.quote && {
        ...plainQuote(result.quote),
        illustrations: result.quote.illustrations.map((each) => ({
          ...each,
          rows: expected.months.map(each.rowAt),
        })),
      };
      expect({ quote: figures ?? null }).toMatchObject({ quote: expected.quote ?? null });
    },
  );
});

describe("the insurer's published table", () => {
  test.each(published)(
    '$terms.plan is met within its tolerance',
    ({ terms, declaredRate, relativeTolerance, rows }) => {
      const { illustrations } = quote(terms, { rates: { declared: declaredRate } }).quote;
      const current = illustrations.find(({ scenario }) => scenario === 'CURRENT');
      for (const { months, accountValue } of rows) {
        const error = dec(current.rowAt(months).accountValue).div(accountValue).minus(1).abs();
        expect(error.toNumber()).toBeLessThanOrEqual(Number(relativeTolerance));
      }
    },
  );
});
