import { access, constants, mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Context, type Count, newId, raiseCounters, readCounters, type Tx } from '../../platform';
import { audit } from '../../platform/audit/service';
import { recordRestore } from '../../platform/context/generation';
import { isLockConflict } from '../../platform/database/failures';
import { appliedMigrations } from '../../platform/database/migrate';
import { lockEveryoneOut } from '../../platform/database/postgres';
import { quotedNames } from '../../platform/database/tables';
import { checkArchive, type Header } from './archive';
import { businessTables, holdsRecords, writeTables } from './backup';
import { replaceRows, upgrade } from './load';
import { removingAfter } from './temporary';

const PAUSE_MS = 500;

export interface RestoreOptions {
  force?: boolean;
  /** Where to save what is replaced. */
  saveTo?: string;
  /** Numbers issued since the backup by a database that is lost. */
  lastIssued?: Count[];
  /** Each time that it finds the database busy. */
  onWait?(): void;
}

export interface Restored {
  madeAt: string;
  /** The backup of what was replaced. Absent where the database was empty. */
  savedTo?: string;
}

/** Beside the backup, or in the working folder where that lies on a disk that cannot be written. */
async function fileForReplaced(ctx: Context, backup: string): Promise<string> {
  const folder = path.dirname(backup);
  const writable = await access(folder, constants.W_OK).then(
    () => folder,
    () => '.',
  );
  return path.resolve(writable, `replaced-${ctx.now().replace(/[-:.]/g, '')}.backup`);
}

async function refuseUnlessEmpty(ctx: Context): Promise<void> {
  if (await holdsRecords(ctx))
    throw new Error('The database is not empty. Add --force to replace all that it holds.');
}

async function replaceBook(
  tx: Tx,
  source: string,
  { createdAt: madeAt }: Header,
  { force, saveTo, lastIssued = [] }: RestoreOptions & { saveTo: string },
): Promise<Restored> {
  const tables = await businessTables(tx.db);
  if (tx.app.database.dialect === 'postgres') await lockEveryoneOut(tx.db, quotedNames(tables));
  if (!force) await refuseUnlessEmpty(tx);
  const savedTo = (await holdsRecords(tx)) ? saveTo : undefined;
  if (savedTo) await writeTables(tx.db, tables, savedTo);

  // Customers and banks hold the numbers issued since the backup, so no counter goes back.
  const counts = await readCounters(tx);
  await recordRestore(tx, () => replaceRows(tx.db, tables, source));
  await raiseCounters(tx, [...counts, ...lastIssued]);
  await audit(tx, {
    action: 'database.restore',
    subjectId: newId(),
    summary: '백업에서 데이터베이스 복원',
    detail: { backupMadeAt: madeAt, replacedSavedTo: savedTo },
  });
  return { madeAt, savedTo };
}

async function whenFree<T>(attempt: () => Promise<T>, onWait?: () => void): Promise<T> {
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (!isLockConflict(error)) throw error;
      onWait?.();
      await sleep(PAUSE_MS);
    }
  }
}

/** Saves what is there and replaces it with the backup's content, in one transaction. */
export async function restore(ctx: Context, file: string, options: RestoreOptions = {}): Promise<Restored> {
  const header = await checkArchive(file);
  const current = await appliedMigrations(ctx.db);
  const unknown = header.migrations.find((name) => !current.includes(name));
  if (unknown)
    throw new Error(`The backup was made by a newer Seolgye (migration ${unknown}). Upgrade first.`);
  // Asked here too, so that a refused restore holds nobody up.
  if (!options.force) await refuseUnlessEmpty(ctx);
  const saveTo = options.saveTo ?? (await fileForReplaced(ctx, file));
  const folder = await mkdtemp(path.join(tmpdir(), 'seolgye-restore-'));
  return removingAfter(folder, async () => {
    const source = header.migrations.length < current.length ? await upgrade(file, header, folder) : file;
    return whenFree(
      () => ctx.transaction((tx) => replaceBook(tx, source, header, { ...options, saveTo })),
      options.onWait,
    );
  });
}
