import { type Command, InvalidArgumentError } from 'commander';
import type { ColumnChoice, TableReading } from '../platform/tables';

export interface ColumnFlags {
  column?: ColumnChoice[];
}

function addChoice(text: string, earlier: ColumnChoice[] = []): ColumnChoice[] {
  const [, header, field] = /^(.+)=([^=]*)$/s.exec(text) ?? [];
  if (!header) throw new InvalidArgumentError('Use HEADER=FIELD, or HEADER= to pass the column over.');
  return [...earlier, { header, field: field?.trim() || null }];
}

export function withColumnFlag(command: Command): Command {
  return command.option(
    '--column <header=field>',
    'say what a column is, or with no field pass it over; repeatable',
    addChoice,
  );
}

/** On standard error. Outside a preview, only what was passed over or chosen is worth a line. */
export function printReading(reading: TableReading | undefined, preview: boolean): void {
  if (!reading) return;
  const { columns, fields, incomplete, passedOverRows, passedOverRowCount } = reading;
  const used = columns.flatMap(({ header, field, chosen }) => {
    const label = fields.find(({ key }) => key === field)?.label;
    return label ? [`${header} → ${label}${chosen ? ' (chosen)' : ''}`] : [];
  });
  const unused = columns.filter(({ field }) => !field).map(({ header }) => header);
  if (used.length > 0 && (preview || columns.some(({ chosen }) => chosen)))
    console.error(`Columns used: ${used.join(', ')}`);
  if (preview || unused.length > 0) console.error(`Columns passed over: ${unused.join(', ') || 'none'}`);
  for (const { row, reason } of passedOverRows) console.error(`Row ${row} passed over: ${reason}`);
  if (passedOverRowCount > passedOverRows.length)
    console.error(`${passedOverRowCount - passedOverRows.length} more rows passed over.`);
  if (incomplete)
    console.error(
      `Name a column with --column "HEADER=FIELD". The fields are ${fields.map(({ label }) => label).join(', ')}.`,
    );
}
