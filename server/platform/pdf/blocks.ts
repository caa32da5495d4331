import type { Sheet } from './sheet';
import { type Table, TableLayout } from './table';
import { COLOR, CONTENT_WIDTH, PAGE } from './theme';
import type { Align } from './typesetter';

export type Fact = readonly [label: string, value: string];

const HEADING_HEIGHT = 34;
const FOOTNOTE_HEIGHT = 14;

/** The document's name and subject on the left, and what identifies it on the right. */
export function masthead(sheet: Sheet, title: string, subject: string, facts: Fact[]): void {
  const { type } = sheet;
  const [labelWidth, valueWidth] = [50, 126];
  const factsLeft = PAGE.left + CONTENT_WIDTH - labelWidth - valueWidth;
  const subjectBlock = type.wrap(subject, factsLeft - PAGE.left - 16, { size: 11, bold: true });
  type.draw(type.wrap(title, 300, { size: 24, bold: true, color: COLOR.brand }), PAGE.left, sheet.y - 6);
  type.draw(subjectBlock, PAGE.left, sheet.y + 32);

  let factsBottom = sheet.y + 4;
  for (const [label, value] of facts) {
    const block = type.wrap(value, valueWidth, { size: 8.5 });
    type.draw(type.wrap(label, labelWidth, { size: 8.5, color: COLOR.muted }), factsLeft, factsBottom);
    type.draw(block, factsLeft + labelWidth, factsBottom, 'right');
    factsBottom += block.height + 2;
  }
  sheet.y = Math.max(factsBottom, sheet.y + 32 + subjectBlock.height) + 8;
  sheet.rule(sheet.y, COLOR.brand, 2);
  sheet.gap(12);
}

/** The few figures that a reader looks for first, side by side. */
export function keyFigures(sheet: Sheet, figures: Fact[]): void {
  const { doc, type } = sheet;
  const height = 50;
  const width = CONTENT_WIDTH / figures.length;
  sheet.keep(height);
  doc.roundedRect(PAGE.left, sheet.y, CONTENT_WIDTH, height, 4).fill(COLOR.brandTint);
  figures.forEach(([label, value], index) => {
    const x = PAGE.left + index * width + 12;
    type.draw(type.fit(label, width - 20, { size: 8, color: COLOR.muted }), x, sheet.y + 8);
    type.draw(type.fit(value, width - 20, { size: 13.5, bold: true, color: COLOR.brand }), x, sheet.y + 21);
  });
  sheet.gap(height);
}

/** Stays on the page of the `following` points of content. */
export function heading(sheet: Sheet, title: string, following: number, aside = ''): void {
  const { type } = sheet;
  sheet.keep(HEADING_HEIGHT + following);
  if (sheet.y > PAGE.top) sheet.gap(14);
  type.draw(
    type.wrap(title, CONTENT_WIDTH, { size: 11, bold: true, color: COLOR.brand }),
    PAGE.left,
    sheet.y,
  );
  type.draw(
    type.fit(aside, CONTENT_WIDTH, { size: 7.5, color: COLOR.muted }),
    PAGE.left,
    sheet.y + 5,
    'right',
  );
  sheet.gap(20);
}

/** A short table keeps its heading and its notes on one page. */
export function tableSection(
  sheet: Sheet,
  title: string,
  table: Table,
  aside?: string,
  notes: string[] = [],
): void {
  const layout = new TableLayout(sheet, table);
  heading(sheet, title, layout.openingHeight + notes.length * FOOTNOTE_HEIGHT, aside);
  layout.draw();
  if (notes.length > 0) footnotes(sheet, notes);
}

/** Labels and values, two pairs to a row. */
export function factsTable(facts: Fact[]): Table {
  const pair = [{ width: 3, isLabel: true }, { width: 6.2 }];
  const rows = [];
  for (let index = 0; index < facts.length; index += 2)
    rows.push({ cells: facts.slice(index, index + 2).flat() });
  return { columns: [...pair, ...pair], rows };
}

export function footnotes(sheet: Sheet, notes: string[]): void {
  sheet.gap(4);
  for (const note of notes) sheet.paragraph(note, { marker: '※', size: 7.5, color: COLOR.muted });
}

export function callout(sheet: Sheet, text: string, tone: 'brand' | 'warning', align?: Align): void {
  const block = sheet.type.wrap(text, CONTENT_WIDTH - 24, { bold: true, color: COLOR[tone] });
  const height = block.height + 12;
  sheet.keep(height);
  sheet.doc.roundedRect(PAGE.left, sheet.y, CONTENT_WIDTH, height, 4).fill(COLOR[`${tone}Tint`]);
  sheet.type.draw(block, PAGE.left + 12, sheet.y + 6, align);
  sheet.gap(height);
}

export function remarksSection(sheet: Sheet, title: string, remarks: Fact[]): void {
  const columns = [{ width: 1, isLabel: true }, { width: 4 }];
  tableSection(sheet, title, { columns, rows: remarks.map((remark) => ({ cells: [...remark] })), size: 8 });
}
