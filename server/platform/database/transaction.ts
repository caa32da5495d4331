import type { EntityManager, QueryRunner } from 'typeorm';

/**
 * Makes both databases strict in the same way. Statements run one at a time. After a failed one nothing more
 * runs until a rollback (SQLite may have left the transaction by itself), and after the end nothing runs at
 * all: the stragglers of a rejected `Promise.all` would otherwise commit alone, or in the next transaction.
 */
function fence(runner: QueryRunner): { close(): Promise<{ error: unknown } | undefined> } {
  const send = runner.query.bind(runner) as (...args: unknown[]) => Promise<unknown>;
  let last: Promise<unknown> = Promise.resolve();
  let failure: { error: unknown } | undefined;
  let closed = false;

  async function run(sql: string, rest: unknown[]): Promise<unknown> {
    if (sql.startsWith('ROLLBACK TO')) failure = undefined;
    if (failure) throw failure.error;
    return send(sql, ...rest).catch((error: unknown) => {
      failure = { error };
      throw error;
    });
  }

  async function query(sql: string, ...rest: unknown[]): Promise<unknown> {
    if (closed) throw new Error('This transaction has ended.');
    const result = last.then(() => run(sql, rest));
    last = result.catch(() => undefined);
    return result;
  }

  // Told that a transaction is open, TypeORM's `save` does not begin and commit one of its own.
  Object.assign(runner, { query, isTransactionActive: true, transactionDepth: 1 });
  return {
    async close() {
      closed = true;
      await last;
      return failure;
    },
  };
}

export async function runTransaction<T>(
  runner: QueryRunner,
  begin: string,
  work: (db: EntityManager) => Promise<T>,
): Promise<T> {
  const send = runner.query.bind(runner);
  const statements = fence(runner);
  try {
    await send(begin);
    const result = await work(runner.manager);
    const failure = await statements.close();
    if (failure) throw failure.error;
    await send('COMMIT');
    return result;
  } catch (error) {
    await statements.close();
    // This fails only when the database has already rolled back, and the first error says why.
    await send('ROLLBACK').catch(() => undefined);
    throw error;
  } finally {
    await runner.release();
  }
}

let savepoints = 0;

export async function inSavepoint<T>(db: EntityManager, work: () => Promise<T>): Promise<T> {
  const name = `nested_${++savepoints}`;
  await db.query(`SAVEPOINT ${name}`);
  try {
    const result = await work();
    await db.query(`RELEASE SAVEPOINT ${name}`);
    return result;
  } catch (error) {
    // If even this fails the transaction stays spoiled, and the first error says why.
    await db.query(`ROLLBACK TO SAVEPOINT ${name}`).catch(() => undefined);
    throw error;
  }
}
