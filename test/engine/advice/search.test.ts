import fc from 'fast-check';
import { leastPassing } from '../../../server/engine/advice/search';

test('finds the threshold from any guess, testing only within the bounds', () => {
  const near = fc.integer({ min: -20, max: 220 });
  fc.assert(
    fc.property(near, near, fc.nat(200), (threshold, guess, width) => {
      const bounds = { min: 10, max: 10 + width };
      const passes = (candidate: number) => {
        expect(candidate).toBeGreaterThanOrEqual(bounds.min);
        expect(candidate).toBeLessThanOrEqual(bounds.max);
        return candidate >= threshold;
      };
      const expected = threshold > bounds.max ? undefined : Math.max(threshold, bounds.min);
      expect(leastPassing(passes, bounds, guess)).toBe(expected);
    }),
    { seed: 7, numRuns: 300 },
  );
});

test('needs two tests after an exact guess', () => {
  const passes = jest.fn((candidate: number) => candidate >= 500);
  expect(leastPassing(passes, { min: 1, max: 1e9 }, 500)).toBe(500);
  expect(passes).toHaveBeenCalledTimes(2);
});
