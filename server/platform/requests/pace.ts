import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';

const SLICE_MS = 10;
/** Long enough for another caller's statement to come back, which the next turn of the event loop is not. */
const REST_MS = 1;
/** Of the time by which a slice overran, so that whoever sat through a long step is served before the next. */
const OVERRUN_REPAID = 0.25;

/**
 * Shares the event loop between one request and everyone else. The request's pieces of work go one at a time,
 * and after each slice of them it rests.
 */
export class Pace {
  private sliceStart?: number;
  private isDraining = false;
  private readonly arrived: (() => void)[] = [];
  private readonly waiting: (() => void)[] = [];
  private readonly idlers: (() => void)[] = [];

  /** `signal` aborts when the client has left. */
  constructor(readonly signal?: AbortSignal) {}

  isSpent(): boolean {
    if (this.sliceStart !== undefined) return performance.now() - this.sliceStart > SLICE_MS;
    this.sliceStart = performance.now();
    setImmediate(() => (this.sliceStart = undefined));
    return false;
  }

  /** Rests if the slice is spent. For the steps before a request's fields run, which have no siblings to wait for. */
  async rest(): Promise<void> {
    while (this.isSpent()) {
      const overrun = performance.now() - (this.sliceStart ?? 0) - SLICE_MS;
      await sleep(REST_MS + overrun * OVERRUN_REPAID);
    }
  }

  /** Await it just before computing. It throws once the client has left. */
  async turn(): Promise<void> {
    await new Promise<void>((resolve) => this.add(this.arrived, resolve));
    this.signal?.throwIfAborted();
  }

  /** Runs a computation that yields wherever it can pause. */
  async finish<T>(steps: Iterator<unknown, T>): Promise<T> {
    for (;;) {
      if (this.isSpent()) await this.turn();
      const step = steps.next();
      if (step.done) return step.value;
    }
  }

  /** Calls back when no piece is waiting, so that resting never splits a batch of look-ups. */
  whenIdle(callback: () => void): void {
    this.add(this.idlers, callback);
  }

  private add(line: (() => void)[], callback: () => void): void {
    line.push(callback);
    if (this.isDraining) return;
    this.isDraining = true;
    queueMicrotask(() => void this.drain());
  }

  private async drain(): Promise<void> {
    while (this.isDraining) {
      // A tick comes after all pending promise callbacks, so the last piece has run as far as it can.
      await new Promise((resolve) => process.nextTick(resolve));
      // What a piece has started goes before its siblings, or all of their half-built results would be held at once.
      for (const callback of this.arrived.splice(0).reverse()) this.waiting.push(callback);
      const next = this.waiting.pop() ?? this.idlers.shift();
      if (next && this.isSpent()) await this.rest();
      if (next) next();
      else this.isDraining = false;
    }
  }
}
