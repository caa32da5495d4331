import DataLoader from 'dataloader';
import type { EntityManager } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import type { Database } from '../database/database';
import { inSavepoint } from '../database/transaction';
import type { Clock, Instant } from '../process/clock';
import type { Config } from '../process/config';
import type { Logger } from '../process/log';
import { unauthenticated } from '../requests/errors';
import { Pace } from '../requests/pace';
import { type Caller, SYSTEM_CALLER } from './caller';

/** What a process holds for its whole life. */
export interface App {
  config: Config;
  clock: Clock;
  log: Logger;
  database: Database;
  listeners: readonly Listener[];
}

export interface Listener {
  event: string;
  handle(tx: Tx, payload: unknown): Promise<void>;
}

/** What sign-in needs of the HTTP exchange. */
export interface Client {
  address: string;
  sessionToken?: string;
  setSessionToken(token: string | null): void;
}

interface Origin {
  caller: Caller | null;
  requestId?: string;
  client?: Client;
  today?: LocalDate;
  pace?: Pace;
}

/** Who is asking, on which business day, and the way to the database. Every service takes one first. */
export class Context {
  /** The business date, the same for the whole request. */
  readonly today: LocalDate;
  readonly pace: Pace;
  private readonly memos = new Map<unknown, unknown>();

  constructor(
    readonly app: App,
    readonly origin: Origin,
    /** Read-only, except in a transaction. */
    readonly db: EntityManager = app.database.reader,
  ) {
    this.today = origin.today ?? app.clock.today();
    this.pace = origin.pace ?? new Pace();
  }

  get caller(): Caller {
    if (!this.origin.caller) throw unauthenticated();
    return this.origin.caller;
  }

  get log(): Logger {
    return this.app.log.child({ requestId: this.origin.requestId });
  }

  now(): Instant {
    return this.app.clock.now();
  }

  /** Commits when `work` resolves. Inside, use only the `tx` it is given: the outer context cannot see its writes. */
  async transaction<T>(work: (tx: Tx) => Promise<T>): Promise<T> {
    const origin = { ...this.origin, today: this.today };
    try {
      return await this.app.database.transaction(
        (db) => new Tx(this.app, origin, db).complete(work),
        this.pace,
      );
    } finally {
      this.memos.clear();
    }
  }

  /** Computes once per request, and again after each transaction. Inside a transaction nothing is kept. */
  memo<T>(key: unknown, compute: () => T): T {
    if (!this.memos.has(key)) this.memos.set(key, compute());
    return this.memos.get(key) as T;
  }
}

/** A context inside a transaction. Functions that write take this, so that they cannot be called outside one. */
export class Tx extends Context {
  readonly inTransaction = true;
  /** Steps that run once each after all other work, even if the savepoint that added them was undone. */
  readonly beforeCommit = new Set<(tx: Tx) => Promise<void>>();

  async complete<T>(work: (tx: Tx) => Promise<T>): Promise<T> {
    const result = await work(this);
    for (const step of this.beforeCommit) await step(this);
    return result;
  }

  /** A savepoint: a failure undoes only `work`. Run these one after another, never side by side. */
  override transaction<T>(work: (tx: Tx) => Promise<T>): Promise<T> {
    return inSavepoint(this.db, () => work(this));
  }

  override memo<T>(_key: unknown, compute: () => T): T {
    return compute();
  }
}

export function systemContext(app: App, today?: LocalDate): Context {
  return new Context(app, { caller: SYSTEM_CALLER, today });
}

/** Batches a request's look-ups into one. `fetch` leaves out the keys that have no value. */
export function defineLoader<Key, Value>(
  fetch: (ctx: Context, keys: Key[]) => Promise<Map<Key, Value>>,
  maxBatchSize = 500,
): (ctx: Context, key: Key) => Promise<Value | undefined> {
  function createLoader(ctx: Context): DataLoader<Key, Value | undefined> {
    return new DataLoader(
      async (keys) => {
        const found = await fetch(ctx, [...keys]);
        return keys.map((key) => found.get(key));
      },
      { maxBatchSize, batchScheduleFn: (dispatch) => ctx.pace.whenIdle(dispatch) },
    );
  }
  return (ctx, key) => ctx.memo(fetch, () => createLoader(ctx)).load(key);
}

/** Something that must last until the app closes, such as a worker. For a cache, use `perApp`. */
export function untilClose<T>(create: (app: App) => T): (ctx: { app: App }) => T {
  const values = new WeakMap<App, T>();
  return ({ app }) => {
    if (!values.has(app)) values.set(app, create(app));
    return values.get(app) as T;
  };
}
