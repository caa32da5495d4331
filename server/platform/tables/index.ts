export { dateCell, monthCell } from './cells/dates';
export { decimalCell, integerCell, percentCell, wonCell } from './cells/numbers';
export { checked, type Choice, choiceCell, STATUS_COLUMN, textCell } from './cells/text';
export {
  type CellType,
  type Column,
  type ColumnContext,
  every,
  type ExportColumn,
  optional,
  required,
  type ValuesOf,
} from './columns';
export * from './import-report';
export { withTableFile } from './layouts';
export { DATE_NAMES, isNameOf, MONTH_NAMES, PRODUCT_FALLBACKS, PRODUCT_NAMES, reduceName } from './names';
export { CellError, HeaderNotFound, refuseFile, TableError, type TableProblem } from './problems';
export { readRows, readTable, type RowReading } from './read';
export { MAX_FILE_BYTES, quotable } from './sheet';
export type { ColumnChoice, TableFile, TableReading } from './table-file';
export { type ExportFile, type ExportFormat, writeTable } from './write';
