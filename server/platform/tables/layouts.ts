import type { Violation } from '../../../shared/violations';
import { badInput, type Context } from '../index';
import { ImportLayout } from './entities';
import { TableError } from './problems';
import { COLUMNS_SEARCHED } from './sheet';
import { type ColumnChoice, TableFile, type TableReading } from './table-file';

const LAYOUTS_KEPT = 100;

interface Upload {
  /** Layouts are remembered apart for each. */
  kind: string;
  content: Buffer;
  columns?: readonly ColumnChoice[] | null;
  preview?: boolean;
}

/**
 * Runs `run` on a file with the columns remembered for its layout, and remembers those chosen once it is accepted.
 * A refused file gives `refused` with the violations. Either way, the result says how the file was read.
 */
export async function withTableFile<Report extends { violations: Violation[] }>(
  ctx: Context,
  { kind: scope, content, columns, preview }: Upload,
  { run, refused }: { run(file: TableFile): Promise<Report>; refused: Report },
): Promise<Report & { reading?: TableReading }> {
  if (columns && columns.length > COLUMNS_SEARCHED)
    throw badInput(`열은 ${COLUMNS_SEARCHED}개까지 지정할 수 있습니다.`);
  const layouts = await ctx.db.find(ImportLayout, { where: { scope }, order: { chosenAt: 'DESC' } });
  const remembered = new Map(layouts.map(({ fingerprint, assignments }) => [fingerprint, assignments]));
  const file = new TableFile(content, columns ?? undefined, remembered);
  const report = await run(file).catch((error: unknown) => {
    if (error instanceof TableError) return { ...refused, violations: error.violations };
    throw error;
  });

  const { layout, reading } = file;
  if (columns && layout && !preview && report.violations.length === 0) {
    await ctx.transaction(async ({ db }) => {
      for (const { fingerprint } of [...layouts.slice(LAYOUTS_KEPT - 1), layout])
        await db.delete(ImportLayout, { scope, fingerprint });
      if (columns.length > 0)
        await db.upsert(ImportLayout, { scope, ...layout, chosenAt: ctx.now() }, ['scope', 'fingerprint']);
    });
  }
  return { ...report, reading };
}
