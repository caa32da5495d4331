/** A long computation. It yields wherever its caller may pause it, which changes no figure. */
export type Steps<T> = Generator<void, T>;

export function withoutPause<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
