import type { Sheet } from './sheet';
import { COLOR, CONTENT_WIDTH, PAGE } from './theme';
import type { Align, TextBlock, TextStyle } from './typesetter';

export interface Column {
  title?: string;
  /** Neighbouring columns of one group share a heading above their titles. */
  group?: string;
  /** Relative to the other columns. */
  width: number;
  /** A right-aligned column holds figures, which shrink to fit and never wrap. */
  align?: Align;
  /** Shaded, as the label of the cell to its right. */
  isLabel?: boolean;
}

export interface Row {
  cells: string[];
  isHighlighted?: boolean;
}

export interface Table {
  columns: Column[];
  rows: Row[];
  size?: number;
  /** Above and below the text of a row. */
  padding?: number;
}

interface PlacedColumn extends Column {
  x: number;
}

interface Cell {
  column: PlacedColumn;
  block: TextBlock;
}

/** Cells that are drawn side by side, on one page. */
interface Band {
  cells: Cell[];
  height: number;
}

const SIDE_PADDING = 5;
const MOST_ROWS_KEPT_TOGETHER = 16;
const FEWEST_ROWS_ON_A_PAGE = 3;

/** A table measured for the page. It never splits a row, and repeats its header on each page. */
export class TableLayout {
  private readonly columns: PlacedColumn[];
  private readonly groups: Band;
  private readonly titles: Band;
  private readonly rows: (Band & Pick<Row, 'isHighlighted'>)[];

  constructor(
    private readonly sheet: Sheet,
    private readonly table: Table,
  ) {
    this.columns = place(table.columns);
    this.groups = this.headerBand(mergeGroups(this.columns), (column) => column.group);
    this.titles = this.headerBand(this.columns, (column) => column.title);
    this.rows = table.rows.map((row) => ({ ...this.rowBand(row), isHighlighted: row.isHighlighted }));
  }

  /** What must fit for the table to begin on this page: all of a short table, or the first rows of a long one. */
  get openingHeight(): number {
    const rows =
      this.rows.length <= MOST_ROWS_KEPT_TOGETHER ? this.rows : this.rows.slice(0, FEWEST_ROWS_ON_A_PAGE);
    return rows.reduce((total, row) => total + row.height, this.groups.height + this.titles.height);
  }

  draw(): void {
    const { sheet } = this;
    sheet.keep(this.openingHeight);
    this.drawHeader();
    for (const row of this.rows) {
      if (!sheet.fits(row.height)) {
        sheet.newPage();
        this.drawHeader();
      }
      for (const cell of row.cells) {
        if (row.isHighlighted) this.shade(cell.column, row.height, COLOR.brandTint);
        else if (cell.column.isLabel) this.shade(cell.column, row.height, COLOR.shade);
        this.drawCell(cell, sheet.y, row.height, cell.column.align);
      }
      this.drawGroupDividers(row.height);
      sheet.y += row.height;
      sheet.rule(sheet.y);
    }
  }

  private drawHeader(): void {
    const { sheet, groups, titles } = this;
    const height = groups.height + titles.height;
    sheet.doc.rect(PAGE.left, sheet.y, CONTENT_WIDTH, height).fill(COLOR.shade);
    for (const cell of groups.cells) {
      this.drawCell(cell, sheet.y, groups.height, 'center');
      sheet.doc.rect(cell.column.x, sheet.y + groups.height, cell.column.width, 0.5).fill(COLOR.rule);
    }
    for (const cell of titles.cells) {
      const above = cell.column.group ? groups.height : 0;
      this.drawCell(cell, sheet.y + above, height - above, cell.column.align);
    }
    this.drawGroupDividers(height);
    if (height > 0) sheet.rule(sheet.y + height);
    sheet.rule(sheet.y, COLOR.brand, 1);
    sheet.y += height;
  }

  private drawGroupDividers(height: number): void {
    for (const { column } of this.groups.cells) {
      this.sheet.doc.rect(column.x, this.sheet.y, 0.5, height).fill(COLOR.rule);
    }
  }

  private shade(column: PlacedColumn, height: number, color: string): void {
    this.sheet.doc.rect(column.x, this.sheet.y + 0.5, column.width + 0.2, height - 0.5).fill(color);
  }

  private drawCell({ column, block }: Cell, top: number, height: number, align?: Align): void {
    this.sheet.type.draw(block, column.x + SIDE_PADDING, top + (height - block.height) / 2, align);
  }

  private headerBand(columns: PlacedColumn[], textOf: (column: Column) => string | undefined): Band {
    const style = { size: this.size - 0.5, bold: true, color: COLOR.brand };
    const cells = columns.flatMap((column) => {
      const text = textOf(column);
      return text ? { column, block: this.sheet.type.wrap(text, innerWidth(column), style) } : [];
    });
    return this.band(cells);
  }

  private rowBand(row: Row): Band {
    const cells = this.columns.map((column, index) => {
      const style: TextStyle = {
        size: this.size,
        bold: row.isHighlighted,
        color: column.isLabel ? COLOR.muted : COLOR.ink,
      };
      const set = column.align === 'right' ? 'fit' : 'wrap';
      return { column, block: this.sheet.type[set](row.cells[index] ?? '', innerWidth(column), style) };
    });
    return this.band(cells);
  }

  private band(cells: Cell[]): Band {
    const padding = 2 * (this.table.padding ?? 3.2);
    return { cells, height: Math.max(0, ...cells.map(({ block }) => block.height + padding)) };
  }

  private get size(): number {
    return this.table.size ?? 8.5;
  }
}

function innerWidth(column: PlacedColumn): number {
  return column.width - 2 * SIDE_PADDING;
}

function place(columns: Column[]): PlacedColumn[] {
  const scale = CONTENT_WIDTH / columns.reduce((total, column) => total + column.width, 0);
  let x: number = PAGE.left;
  return columns.map((column) => {
    const placed = { ...column, x, width: column.width * scale };
    x += placed.width;
    return placed;
  });
}

function mergeGroups(columns: PlacedColumn[]): PlacedColumn[] {
  const merged: PlacedColumn[] = [];
  for (const column of columns) {
    const last = merged.at(-1);
    if (last && last.group === column.group) last.width += column.width;
    else merged.push({ ...column });
  }
  return merged;
}
