import { inflateSync } from 'node:zlib';

/** A run of text and where it sits, in points from the page's top left corner. */
interface PdfRun {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
}

export interface PdfPage {
  width: number;
  height: number;
  runs: PdfRun[];
  /** The runs that share a baseline, joined by single spaces, from top to bottom. */
  lines: string[];
  text: string;
  imageCount: number;
  /** Straight segments of vector paths. */
  segmentCount: number;
}

type Objects = Map<string, { dictionary: string; stream: () => string }>;

/** Reads pdfkit's output as a viewer selects text, through each font's ToUnicode map. Needs no system package. */
export function readPdf(bytes: Buffer): PdfPage[] {
  const objects = objectsOf(bytes.toString('latin1'));
  return [...objects.values()]
    .filter(({ dictionary }) => /\/Type \/Page\n/.test(dictionary))
    .map(({ dictionary }) => pageOf(objects, dictionary));
}

export function pdfText(bytes: Buffer) {
  return readPdf(bytes)
    .map((page) => page.text)
    .join('\n');
}

/** Runs that leave the margins or print over one another. */
export function layoutFaults({ runs, width, height }: PdfPage) {
  const outside = runs.filter((run) => run.left < 40 || run.right > width - 40 || run.baseline > height - 14);
  const overlapping = runs.filter((run, index) =>
    runs.slice(0, index).some((other) => {
      const shareWidth = Math.min(run.right, other.right) - Math.max(run.left, other.left) > 0.5;
      return shareWidth && Math.abs(run.baseline - other.baseline) < 0.85 * Math.min(run.size, other.size);
    }),
  );
  return [...outside, ...overlapping].map((run) => run.text);
}

function objectsOf(source: string): Objects {
  const pattern = /(\d+) 0 obj\n(.*?)(?:\nstream\n(.*?)\nendstream)?\nendobj/gs;
  return new Map(
    [...source.matchAll(pattern)].map(([, id = '', dictionary = '', stream = '']) => [
      id,
      { dictionary, stream: () => inflateSync(Buffer.from(stream, 'latin1')).toString('latin1') },
    ]),
  );
}

function follow(objects: Objects, dictionary: string, key: string) {
  const object = objects.get(new RegExp(`/${key} \\[?(\\d+) 0 R`).exec(dictionary)?.[1] ?? '');
  if (!object) throw new Error(`The PDF has no /${key}.`);
  return object;
}

function fontOf(objects: Objects, resources: string, name: string) {
  const font = follow(objects, resources, name).dictionary;
  const ranges =
    follow(objects, font, 'ToUnicode')
      .stream()
      .match(/\[.*?\]/g) ?? [];
  const characters = [...ranges.join().matchAll(/<([\da-f ]*)>/g)].map(([, units = '']) =>
    String.fromCharCode(...units.split(' ').map((unit) => parseInt(unit, 16))),
  );
  const widths = /\/W \[0 \[(.*?)\]/.exec(follow(objects, font, 'DescendantFonts').dictionary)?.[1] ?? '';
  return { characters, widths: widths.split(' ').map(Number) };
}

function pageOf(objects: Objects, dictionary: string): PdfPage {
  const [, width = 0, height = 0] = /MediaBox \[0 0 (\S+) (\S+)\]/.exec(dictionary)?.map(Number) ?? [];
  const resources = follow(objects, dictionary, 'Resources').dictionary;
  const fonts = new Map(resources.match(/F\d+/g)?.map((name) => [name, fontOf(objects, resources, name)]));
  const content = follow(objects, dictionary, 'Contents').stream();

  const shown = content.matchAll(/1 0 0 1 (\S+) (\S+) Tm\n\/(F\d+) (\S+) Tf\n\[(.*?)\] TJ/g);
  const runs = [...shown].map(([, x, y, name = '', size, parts = '']): PdfRun => {
    const font = fonts.get(name);
    let [text, advance] = ['', 0];
    for (const [, glyphs = '', kerning] of parts.matchAll(/<([\da-f]*)> (\S+)/g)) {
      for (const glyph of glyphs.match(/.{4}/g) ?? []) {
        text += font?.characters[parseInt(glyph, 16)];
        advance += font?.widths[parseInt(glyph, 16)] ?? 0;
      }
      advance -= Number(kerning);
    }
    const left = Number(x);
    return {
      text,
      left,
      right: left + (advance * Number(size)) / 1000,
      baseline: height - Number(y),
      size: Number(size),
    };
  });

  const lines = linesOf(runs);
  const count = (operator: RegExp) => content.match(operator)?.length ?? 0;
  return {
    width,
    height,
    runs,
    lines,
    text: lines.join('\n'),
    imageCount: count(/ Do$/gm),
    segmentCount: count(/ l$/gm),
  };
}

function linesOf(runs: PdfRun[]) {
  const lines: PdfRun[][] = [];
  for (const run of runs.toSorted((one, other) => one.baseline - other.baseline)) {
    const line = lines.at(-1);
    if (line?.[0] && run.baseline - line[0].baseline < 2) line.push(run);
    else lines.push([run]);
  }
  return lines.map((line) =>
    line
      .toSorted((one, other) => one.left - other.left)
      .map((run) => run.text.trim())
      .filter(Boolean)
      .join(' '),
  );
}
