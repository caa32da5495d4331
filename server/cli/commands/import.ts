import type { Command } from 'commander';
import { importRates } from '../../office/rate-desk/import';
import type { Context } from '../../platform';
import type { ImportOptions, ImportReport } from '../../platform/tables';
import { importCloses } from '../../pricing/market/closes';
import { importYields } from '../../pricing/market/yields';
import { addDepositsImport } from '../import-deposits';
import { readInputFile } from '../input-file';
import { type ColumnFlags, printReading, withColumnFlag } from '../table-reading';
import { withApp } from '../with-app';

interface Importer {
  description: string;
  run(ctx: Context, file: Buffer, options: ImportOptions): Promise<ImportReport>;
}

interface Flags extends ColumnFlags {
  preview: boolean;
  correct?: string;
  acceptImplausible?: boolean;
}

const IMPORTERS: Record<string, Importer> = {
  index: { description: 'daily KOSPI200 closes', run: importCloses },
  yields: { description: 'monthly market yields', run: importYields },
  rates: { description: 'monthly 공시이율 by product', run: importRates },
};

function printReport(report: ImportReport, preview: boolean): void {
  const { violations, added, changed, unchanged, lines, notes } = report;
  printReading(report.reading, preview);
  if (violations.length > 0) {
    const hint = changed > 0 ? ['Add --correct "REASON" to replace the stored values.'] : [];
    if (violations.some(({ code, field }) => code === 'REASON_REQUIRED' && field === 'correctionReason'))
      hint.push('If the values are right, add --correct "REASON".');
    const causes = violations.map(({ message }) => message);
    if (report.implausible > 0) hint.push('If the figures are right, add --accept-implausible.');
    throw new Error(['The file is refused, and nothing was imported.', ...causes, ...hint].join('\n'));
  }
  for (const { row, label, value, stored, status } of preview ? lines : []) {
    console.log(
      [row, status.toLowerCase(), label, status === 'CHANGED' ? `${stored} → ${value}` : value].join('\t'),
    );
  }
  const outcome = preview ? 'Preview, nothing stored' : 'Imported';
  console.log(`${outcome}: ${added} new, ${changed} corrected, ${unchanged} unchanged.`);
  for (const note of notes) console.error(`note: ${note}`);
}

export function addImportCommands(program: Command): void {
  const command = program.command('import').description('import a CSV or Excel file, whole or not at all');
  for (const [name, { description, run }] of Object.entries(IMPORTERS)) {
    withColumnFlag(command.command(`${name} <file>`))
      .description(description)
      .option('--preview', 'show what would happen and store nothing', false)
      .option('--correct <reason>', 'replace stored values that differ, for this reason')
      .option('--accept-implausible', 'store figures that are far from the stored ones beside them')
      .action(async (path: string, { preview, correct, acceptImplausible, column }: Flags) => {
        const file = await readInputFile(path);
        const options = { preview, correctionReason: correct, acceptImplausible, columns: column };
        printReport(await withApp((ctx) => run(ctx, file, options)), preview);
      });
  }
  addDepositsImport(command);
}
