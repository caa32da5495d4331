/** What typed text means, or a Korean sentence that says why it cannot be read. */
export type Parsed<T> = { ok: true; value: T } | { ok: false; message: string };

export function accept<T>(value: T): Parsed<T> {
  return { ok: true, value };
}

export function refuse(message: string): Parsed<never> {
  return { ok: false, message };
}

/** Folds full-width characters, decomposed Hangul, typographic dashes and odd spaces into their plain forms. */
export function normalizeTyped(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
}
