export { dateCell, monthCell } from './cells/dates';
export { decimalCell, integerCell, percentCell, wonCell } from './cells/numbers';
export { checked, type Choice, choiceCell, textCell } from './cells/text';
export {
  type CellType,
  type Column,
  type ColumnContext,
  type Columns,
  optional,
  required,
  type ValuesOf,
} from './columns';
export { isNameOf, reduceName } from './header';
export * from './import-report';
export { CellError, HeaderNotFound, refuseFile, TableError, type TableProblem } from './problems';
export { readRows, readTable, type RowReading, type TableRow } from './read';
export { MAX_FILE_BYTES } from './sheet';
export { type ExportColumn, type ExportFile, type ExportFormat, writeTable } from './write';
