import { setImmediate as nextTurn } from 'node:timers/promises';
import { dec } from '../../../shared/money';
import type { ExportColumn } from './columns';
import { columnLetters } from './sheet';

const EXCEL_DIGITS = 15;
const ROWS_PER_TURN = 200;
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;

/** A cell's style is its place here, counted from 1. */
const FORMATS = {
  header: '@',
  text: '@',
  number: '#,##0',
  fraction: '#,##0.00####',
  percent: '0.00##%',
  date: 'yyyy-mm-dd',
};
type Style = keyof typeof FORMATS;
const STYLES = Object.keys(FORMATS) as Style[];
const styleIndex = (style: Style): number => STYLES.indexOf(style) + 1;
const formatId = (style: Style): number => (FORMATS[style] === '@' ? 49 : 163 + styleIndex(style));
const CUSTOM = STYLES.filter((style) => FORMATS[style] !== '@');

const STYLE_SHEET = `<styleSheet ${MAIN}>
<numFmts count="${CUSTOM.length}">${CUSTOM.map((style) => `<numFmt numFmtId="${formatId(style)}" formatCode="${FORMATS[style]}"/>`).join('')}</numFmts>
<fonts count="2">${['', '<b/>'].map((weight) => `<font>${weight}<sz val="11"/><name val="맑은 고딕"/></font>`).join('')}</fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="${STYLES.length + 1}"><xf/>${STYLES.map((style) => `<xf numFmtId="${formatId(style)}" fontId="${Number(style === 'header')}" applyNumberFormat="1" applyFont="1"/>`).join('')}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

const CONTENT_TYPES = `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
${Object.entries({ workbook: 'sheet.main', styles: 'styles', 'worksheets/sheet1': 'worksheet' })
  .map(
    ([part, type]) =>
      `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  )
  .join('')}</Types>`;

/** One sheet with a bold, frozen header. */
export async function writeXlsx<Row>(
  columns: readonly ExportColumn<Row>[],
  rows: readonly Row[],
  sheetName: string,
): Promise<Buffer> {
  const parts = {
    '[Content_Types].xml': CONTENT_TYPES,
    '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
    'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets><sheet name="${escaped(sheetName)}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/styles.xml': STYLE_SHEET,
    'xl/worksheets/sheet1.xml': await worksheet(columns, rows),
  };
  // Loaded on first use: it would slow the start of every command.
  const zip = new (await import('jszip')).default();
  for (const [path, xml] of Object.entries(parts))
    zip.file(path, Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>\n${xml}`), { createFolders: false });
  return zip.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' });
}

function relationships(targets: Record<string, string>): string {
  const links = Object.entries(targets).map(
    ([type, target], at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join('')}</Relationships>`;
}

async function worksheet<Row>(columns: readonly ExportColumn<Row>[], rows: readonly Row[]): Promise<string> {
  const widths = columns.map(({ header, kind = 'text', value }, at) => {
    const width = widthOf([header, ...rows.slice(0, 100).map((row) => String(value(row) ?? ''))]);
    return `<col min="${at + 1}" max="${at + 1}" width="${width}" style="${styleIndex(kind)}" customWidth="1"/>`;
  });
  const lines: string[] = [];
  function addRow(cells: [Style, string][]): number {
    const row = lines.length + 1;
    const written = cells.map(([style, text], at) => text && cell(columnLetters(at) + row, style, text));
    return lines.push(`<row r="${row}">${written.join('')}</row>`);
  }
  addRow(columns.map(({ header }) => ['header', header]));
  for (const row of rows) {
    const count = addRow(columns.map(({ kind = 'text', value }) => [kind, String(value(row) ?? '')]));
    if (count % ROWS_PER_TURN === 0) await nextTurn();
  }
  const frozen = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  return `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${frozen}</sheetView></sheetViews><cols>${widths.join('')}</cols><sheetData>${lines.join('')}</sheetData></worksheet>`;
}

function cell(reference: string, style: Style, text: string): string {
  const number = (as: Style, value: string | number): string =>
    `<c r="${reference}" s="${styleIndex(as)}"><v>${value}</v></c>`;
  if (style === 'date') return number(style, (Date.parse(text) - Date.parse('1899-12-30')) / 86_400_000);
  const figure = style === 'number' || style === 'percent' ? dec(text) : undefined;
  // Excel would round a longer number, so it goes as text.
  if (figure && figure.precision() <= EXCEL_DIGITS)
    return number(style === 'number' && !figure.isInteger() ? 'fraction' : style, figure.toFixed());
  return `<c r="${reference}" s="${styleIndex(style)}" t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`;
}

/** What XML cannot hold becomes U+FFFD. Excel would read _x0041_ as A, so that underscore is escaped too. */
function escaped(text: string): string {
  return text
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
    .replace(/[&<>"\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** A Hangul letter is two digits wide; the margin leaves room for thousands separators. */
function widthOf(texts: readonly string[]): number {
  return Math.min(70, Math.max(...texts.map((text) => text.replace(/[가-힣]/g, '00').length)) + 5);
}
