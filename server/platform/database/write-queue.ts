/** Runs tasks one at a time, in order. One that waits too long is dropped, so that no request hangs for good. */
export class WriteQueue {
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly patienceMs: number) {}

  run<T>(task: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      let dropped = false;
      const timer = setTimeout(() => {
        dropped = true;
        const message =
          'Timed out waiting to write. Was a transaction begun inside another, from the outer context?';
        reject(Object.assign(new Error(message), { code: 'SQLITE_BUSY' }));
      }, this.patienceMs);
      this.last = this.last.then(() => {
        clearTimeout(timer);
        return dropped ? undefined : task().then(resolve, reject);
      });
    });
  }
}
