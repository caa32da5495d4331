import { type Context, type Page, paginate, rawQuery, sha256, systemContext } from '../../platform';
import { SignedForm } from '../../sales/confirmations/entities';
import { StoredDocument } from '../../sales/documents/entities';
import { verifyCashBook } from '../../servicing/cash/verify';
import { Contract } from '../../servicing/contracts/entities';
import { isIssued } from '../../servicing/contracts/service';
import { verifyBalance } from '../../servicing/ledger/verify';

export interface Verification {
  ledgers: number;
  /** Ledgers whose balance rests on rates since replaced. Nothing reads such a balance, so it was not compared. */
  stale: number;
  documents: number;
  differences: string[];
}

async function* every<T extends { id: string }>(
  ctx: Context,
  entity: new () => T,
  first: number,
): AsyncGenerator<T> {
  for (let after: string | null = null, more = true; more;) {
    const { nodes, pageInfo }: Page<T> = await paginate<T>(ctx.db.createQueryBuilder(entity, 'stored'), {
      first,
      after,
    });
    yield* nodes;
    ({ endCursor: after, hasNextPage: more } = pageInfo);
  }
}

async function verifyLedgers(ctx: Context, result: Verification): Promise<void> {
  for await (const contract of every(ctx, Contract, 200)) {
    if (!isIssued(contract)) continue;
    // A context of its own, so that nothing piles up and a rate published meanwhile is seen.
    const { differences, stale } = await verifyBalance(systemContext(ctx.app, ctx.today), contract).catch(
      (error: unknown) => ({
        differences: [`it cannot be replayed: ${String(error)}`],
        stale: false,
      }),
    );
    result.ledgers += 1;
    result.stale += Number(stale);
    result.differences.push(...differences.map((difference) => `contract ${contract.number}: ${difference}`));
  }
}

/** What a command or server leaves behind when it is run with a date that has not come. */
async function verifyDates({ db, today }: Context, result: Verification): Promise<void> {
  const early = await rawQuery<{ number: string; sequence: number | null; date: string }>(
    db,
    `SELECT number, sequence, date FROM ledger_entries JOIN contracts ON contracts.id = "contractId" WHERE date > :today
     UNION ALL
     SELECT number, NULL, "asOf" FROM contract_balances JOIN contracts ON contracts.id = "contractId" WHERE "asOf" > :today
     ORDER BY 1, 2 NULLS LAST`,
    { today },
  );
  for (const { number, sequence, date } of early) {
    const subject = sequence === null ? 'the balance' : `ledger entry ${sequence}`;
    result.differences.push(`contract ${number}: ${subject} is dated ${date}, after today (${today})`);
  }
}

async function verifyDocuments(ctx: Context, result: Verification): Promise<void> {
  for await (const document of every(ctx, StoredDocument, 1)) {
    result.documents += 1;
    if (sha256(document.content) !== document.sha256)
      result.differences.push(`document ${document.id}: its content does not match its SHA-256`);
  }
  const mismatched = await ctx.db
    .createQueryBuilder(SignedForm, 'form')
    .innerJoin(StoredDocument, 'document', 'document.id = form.documentId AND document.sha256 <> form.sha256')
    .getMany();
  for (const { documentId } of mismatched)
    result.differences.push(`document ${documentId}: it is not the file that was signed`);
}

async function verifySqliteFile({ db }: Context, result: Verification): Promise<void> {
  const faults = await rawQuery<{ fault: string }>(
    db,
    `SELECT integrity_check AS fault FROM pragma_integrity_check WHERE integrity_check <> 'ok'
     UNION SELECT "table" || ' refers to a missing row of ' || parent FROM pragma_foreign_key_check`,
  );
  result.differences.push(...faults.map(({ fault }) => `database: ${fault}`));
}

/** Replays every ledger and hashes every document. It changes nothing, and may run while serving. */
export async function verifyDatabase(ctx: Context): Promise<Verification> {
  const result: Verification = { ledgers: 0, stale: 0, documents: 0, differences: [] };
  if (ctx.app.database.dialect === 'sqlite') await verifySqliteFile(ctx, result);
  await verifyLedgers(ctx, result);
  await verifyDates(ctx, result);
  result.differences.push(...(await verifyCashBook(ctx)).map((difference) => `cash book: ${difference}`));
  await verifyDocuments(ctx, result);
  return result;
}
