import type { EntityManager, QueryRunner } from 'typeorm';

/**
 * Makes both databases strict in the same way. After a failed statement nothing more runs until a rollback
 * (SQLite may have left the transaction by itself), and after the end nothing runs at all: the stragglers
 * of a rejected `Promise.all` would otherwise commit on their own, or inside the next transaction.
 */
function fence(runner: QueryRunner): { close(): Promise<{ error: unknown } | undefined> } {
  const send = runner.query.bind(runner) as (...args: unknown[]) => Promise<unknown>;
  const pending = new Set<Promise<unknown>>();
  let failure: { error: unknown } | undefined;
  let closed = false;

  async function query(sql: string, ...rest: unknown[]): Promise<unknown> {
    if (closed) throw new Error('This transaction has ended.');
    const isRecovery = sql.startsWith('ROLLBACK TO');
    if (isRecovery) await Promise.allSettled(pending);
    else if (failure) throw failure.error;
    const result = send(sql, ...rest);
    pending.add(result);
    try {
      const rows = await result;
      if (isRecovery) failure = undefined;
      return rows;
    } catch (error) {
      failure ??= { error };
      throw failure.error;
    } finally {
      pending.delete(result);
    }
  }

  // Told that a transaction is open, TypeORM's `save` does not begin and commit one of its own.
  Object.assign(runner, { query, isTransactionActive: true, transactionDepth: 1 });
  return {
    async close() {
      closed = true;
      await Promise.allSettled(pending);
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
    await db.query(`ROLLBACK TO SAVEPOINT ${name}`);
    throw error;
  }
}
