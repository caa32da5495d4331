import { ApiError } from './errors';

interface QueueLimits {
  /** How many tasks run at once. */
  width: number;
  /** How many may wait. Urgent ones are counted apart, so that the others cannot crowd them out. */
  length: number;
  patienceMs?: number;
  /** For a task that finds the queue full, or has waited too long. */
  refusal?: () => Error;
}

export interface Ticket {
  /** Aborts when the client has left. That drops a task that is waiting, never one that has begun. */
  signal?: AbortSignal;
  isUrgent?: boolean;
}

function serverBusy(): ApiError {
  const message = '요청이 몰려 지금은 처리할 수 없습니다. 잠시 뒤에 다시 시도해 주세요.';
  return new ApiError('SERVER_BUSY', message, { retryAfter: 5 });
}

/** Runs tasks in the order that they came, urgent ones first. No task waits for good, or for nobody. */
export class Queue {
  private running = 0;
  private readonly urgent = new Set<() => void>();
  private readonly ordinary = new Set<() => void>();

  constructor(private readonly limits: QueueLimits) {}

  get isIdle(): boolean {
    return this.running === 0;
  }

  async run<T>(task: () => T | Promise<T>, ticket?: Ticket): Promise<T> {
    await this.enter(ticket);
    try {
      return await task();
    } finally {
      this.leave();
    }
  }

  /** Once this has resolved, call `leave` exactly once. */
  async enter({ signal, isUrgent }: Ticket = {}): Promise<void> {
    const { width, length, patienceMs = 60_000, refusal = serverBusy } = this.limits;
    signal?.throwIfAborted();
    if (this.running < width) {
      this.running += 1;
      return;
    }
    const line = isUrgent ? this.urgent : this.ordinary;
    if (line.size >= length) throw refusal();
    await new Promise<void>((resolve, reject) => {
      const stopWaiting = (settle: () => void) => (): void => {
        line.delete(begin);
        clearTimeout(timer);
        signal?.removeEventListener('abort', drop);
        settle();
      };
      const begin = stopWaiting(resolve);
      const drop = stopWaiting(() => reject(signal?.aborted ? signal.reason : refusal()));
      const timer = setTimeout(drop, patienceMs);
      signal?.addEventListener('abort', drop);
      line.add(begin);
    });
  }

  leave(): void {
    const [next] = this.urgent.size > 0 ? this.urgent : this.ordinary;
    if (next) next();
    else this.running -= 1;
  }
}
