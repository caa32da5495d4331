import type { Command } from 'commander';
import { importRates } from '../../office/rate-desk/import';
import type { Context } from '../../platform';
import type { ImportOptions, ImportReport } from '../../platform/tables';
import { importCloses } from '../../pricing/market/closes';
import { importYields } from '../../pricing/market/yields';
import { addDepositsImport } from '../import-deposits';
import { readInputFile } from '../input-file';
import { withApp } from '../with-app';

interface Importer {
  description: string;
  run(ctx: Context, file: Buffer, options: ImportOptions): Promise<ImportReport>;
}

const IMPORTERS: Record<string, Importer> = {
  index: { description: 'daily KOSPI200 closes', run: importCloses },
  yields: { description: 'monthly market yields', run: importYields },
  rates: { description: 'monthly 공시이율 by product', run: importRates },
};

function printReport(report: ImportReport, preview: boolean): void {
  const { violations, added, changed, unchanged, lines, notes } = report;
  if (violations.length > 0) {
    const hint = changed > 0 ? ['Add --correct "REASON" to replace the stored values.'] : [];
    if (violations.some(({ code, field }) => code === 'REASON_REQUIRED' && field === 'correctionReason'))
      hint.push('If the values are right, add --correct "REASON".');
    const causes = violations.map(({ message }) => message);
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
  const command = program.command('import').description('import a CSV or xlsx file, whole or not at all');
  for (const [name, { description, run }] of Object.entries(IMPORTERS)) {
    command
      .command(`${name} <file>`)
      .description(description)
      .option('--preview', 'show what would happen and store nothing', false)
      .option('--correct <reason>', 'replace stored values that differ, for this reason')
      .action(async (path: string, { preview, correct }: { preview: boolean; correct?: string }) => {
        const file = await readInputFile(path);
        printReport(await withApp((ctx) => run(ctx, file, { preview, correctionReason: correct })), preview);
      });
  }
  addDepositsImport(command);
}
