export interface Bounds {
  min: number;
  max: number;
}

/**
 * The least whole number within the bounds that passes a test which, once passed, stays passed; undefined if
 * none does. Strides double away from `guess`, so a good guess costs two tests and a poor one a few dozen.
 */
export function leastPassing(
  passes: (candidate: number) => boolean,
  { min, max }: Bounds,
  guess: number,
): number | undefined {
  let failing = min - 1;
  let passing = max + 1;
  let candidate = Math.min(Math.max(guess, min), max);
  for (let stride = 1; passing - failing > 1; stride *= 2) {
    if (passes(candidate)) passing = candidate;
    else failing = candidate;

    if (passing > max) candidate = Math.min(failing + stride, max);
    else if (failing < min) candidate = Math.max(passing - stride, min);
    else candidate = Math.floor((failing + passing) / 2);
  }
  return passing > max ? undefined : passing;
}
