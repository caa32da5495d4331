import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { COLOR, CONTENT_WIDTH, PAGE } from './theme';
import { REGULAR_FONT, type Text, type TextStyle, Typesetter } from './typesetter';

const SUBSTITUTION_NOTE = '[U+…]는 이 문서의 글꼴에 없는 글자를 유니코드 번호로 적은 것입니다.';

interface ParagraphStyle extends TextStyle {
  /** Hangs to the left of the first line, such as "※". */
  marker?: string;
  indent?: number;
}

/** An A4 document that is filled from top to bottom. `y` is where the next block goes. */
export class Sheet {
  readonly doc: PDFKit.PDFDocument;
  readonly type: Typesetter;
  y: number = PAGE.top;

  constructor(title: string) {
    this.doc = new PDFDocument({
      size: 'A4',
      margin: 0,
      font: REGULAR_FONT,
      bufferPages: true,
      lang: 'ko-KR',
      displayTitle: true,
      info: { Title: title, Creator: 'Seolgye' },
    });
    this.type = new Typesetter(this.doc);
  }

  newPage(): void {
    this.doc.addPage();
    this.y = PAGE.top;
  }

  fits(height: number): boolean {
    return this.y + height <= PAGE.bottom;
  }

  /** Turns the page unless `height` more points fit on this one. */
  keep(height: number): void {
    if (!this.fits(height) && this.y > PAGE.top) this.newPage();
  }

  gap(height: number): void {
    this.y += height;
  }

  rule(y: number, color: string = COLOR.rule, thickness = 0.5): void {
    this.doc.rect(PAGE.left, y - thickness / 2, CONTENT_WIDTH, thickness).fill(color);
  }

  paragraph(text: Text, { marker, indent = 0, ...style }: ParagraphStyle = {}): void {
    const inset = indent + (marker ? 11 : 0);
    const { lines } = this.type.wrap(text, CONTENT_WIDTH - inset, style);
    lines.forEach((line, index) => {
      this.keep(line.height);
      if (marker && index === 0)
        this.type.draw(this.type.wrap(marker, 11, style), PAGE.left + indent, this.y);
      this.type.drawLine(line, PAGE.left + inset, this.y);
      this.y += line.height;
    });
  }

  /** Puts `footer` and the page number on every page, and ends the document. */
  finish(footer: string): Promise<Buffer> {
    const { count } = this.doc.bufferedPageRange();
    const style = { size: 7.5, color: COLOR.muted };
    const top = PAGE.bottom + 14;
    for (let page = 0; page < count; page++) {
      this.doc.switchToPage(page);
      this.rule(top - 4);
      this.type.draw(this.type.fit(footer, CONTENT_WIDTH - 50, style), PAGE.left, top);
      this.type.draw(this.type.fit(`${page + 1} / ${count}`, CONTENT_WIDTH, style), PAGE.left, top, 'right');
      if (this.type.hasSubstituted) {
        this.type.draw(this.type.fit(SUBSTITUTION_NOTE, CONTENT_WIDTH, style), PAGE.left, top + 11);
      }
    }
    this.doc.end();
    return buffer(this.doc);
  }
}
