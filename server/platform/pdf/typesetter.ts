import path from 'node:path';
import { COLOR } from './theme';

export interface TextStyle {
  size?: number;
  bold?: boolean;
  color?: string;
  underline?: boolean;
  /** The height of a line, in points. */
  leading?: number;
}

export interface Span extends TextStyle {
  text: string;
}

export type Text = string | readonly (string | Span)[];
export type Align = 'left' | 'center' | 'right';

export interface Line {
  spans: Span[];
  width: number;
  height: number;
}

export interface TextBlock {
  lines: Line[];
  /** Of the space it was wrapped to. */
  width: number;
  height: number;
}

const BODY_SIZE = 9;
const LEADING = 1.5;
const FONT_FOLDER = path.join(path.dirname(require.resolve('@embedpdf/fonts-kr')), '..', 'fonts');
export const REGULAR_FONT = path.join(FONT_FOLDER, 'NotoSansKR-Regular.otf');
const BOLD_FONT = path.join(FONT_FOLDER, 'NotoSansKR-Bold.otf');

/** pdfkit has no public way to ask whether its font has a character. */
interface FontInternals {
  _font: { font: { hasGlyphForCodePoint(codePoint: number): boolean } };
}

/**
 * Measures, wraps and draws text. It wraps by itself because pdfkit breaks Korean between any two syllables,
 * and because a table must know a row's height before it draws the row.
 */
export class Typesetter {
  /** Whether a character was printed as its code point, which the footer then explains. */
  hasSubstituted = false;

  constructor(private readonly doc: PDFKit.PDFDocument) {}

  /** Breaks at spaces, and within a word only if it is wider than a whole line. */
  wrap(text: Text, width: number, style: TextStyle = {}): TextBlock {
    const height = style.leading ?? (style.size ?? BODY_SIZE) * LEADING;
    let line: Line = { spans: [], width: 0, height };
    const lines = [line];
    for (const span of this.spansOf(text, style)) {
      let open: Span | undefined;
      for (const piece of this.piecesOf(span, width)) {
        if (piece === '\n' || (line.width > 0 && line.width + this.measure(piece.trimEnd(), span) > width)) {
          line = { spans: [], width: 0, height };
          lines.push(line);
          open = undefined;
        }
        if (piece === '\n') continue;
        if (!open) line.spans.push((open = { ...span, text: '' }));
        open.text += piece;
        line.width += this.measure(piece, span);
      }
    }
    for (const each of lines) this.trimEnd(each);
    return { lines, width, height: lines.length * height };
  }

  /** One line, set smaller if need be: a figure broken over two lines would be misread. */
  fit(text: string, width: number, style: TextStyle = {}): TextBlock {
    const natural = this.wrap(text, Infinity, style).lines[0]?.width ?? 0;
    const size = (style.size ?? BODY_SIZE) * Math.min(1, width / natural);
    return { ...this.wrap(text, Infinity, { ...style, size }), width };
  }

  draw(block: TextBlock, x: number, y: number, align: Align = 'left'): void {
    block.lines.forEach((line, index) => {
      const slack = block.width - line.width;
      this.drawLine(line, x + { left: 0, center: slack / 2, right: slack }[align], y + index * line.height);
    });
  }

  drawLine(line: Line, left: number, top: number): void {
    const baseline = top + line.height * 0.75;
    let x = left;
    for (const span of line.spans) {
      const width = this.measure(span.text, span);
      this.doc.fillColor(span.color ?? COLOR.ink);
      this.doc.text(span.text, x, baseline, { lineBreak: false, baseline: 'alphabetic' });
      if (span.underline) this.doc.rect(x, baseline + 2.6, width, 0.5).fill(COLOR.muted);
      x += width;
    }
  }

  private measure(text: string, style: TextStyle): number {
    return this.doc.font(style.bold ? BOLD_FONT : REGULAR_FONT, style.size ?? BODY_SIZE).widthOfString(text);
  }

  private spansOf(text: Text, style: TextStyle): Span[] {
    return (typeof text === 'string' ? [text] : text)
      .map((part) => (typeof part === 'string' ? { ...style, text: part } : { ...style, ...part }))
      .map((span) => ({ ...span, text: this.printable(span.text) }));
  }

  private piecesOf(span: Span, width: number): string[] {
    const words = span.text.match(/\n|[^ \n]+ *| +/g) ?? [];
    return words.flatMap((word) => (this.measure(word.trimEnd(), span) > width ? [...word] : word));
  }

  private trimEnd(line: Line): void {
    const last = line.spans.at(-1);
    if (!last) return;
    line.width -= this.measure(last.text, last) - this.measure(last.text.trimEnd(), last);
    last.text = last.text.trimEnd();
  }

  /** A character that the font lacks becomes "[U+5F20]", so that a name never loses a letter unnoticed. */
  private printable(text: string): string {
    const { font } = (this.doc as unknown as FontInternals)._font;
    return text
      .normalize('NFC')
      .replace(/[^\S\n]/g, ' ')
      .replace(/[^ -~\n가-힣]/gu, (character) => {
        const codePoint = character.codePointAt(0) ?? 0;
        if (!/\p{C}/u.test(character) && font.hasGlyphForCodePoint(codePoint)) return character;
        this.hasSubstituted = true;
        return `[U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}]`;
      });
  }
}
