import SignaturePad, { type PointGroup } from 'signature_pad';

/** Points on a pad of PAD's size, whatever the size on screen: so a signature survives rotation and reload. */
export type Stroke = [x: number, y: number, time: number][];

export const PAD = { width: 600, height: 200 } as const;
const EXPORT_SCALE = 1.5;
/** Anything smaller is a tap, which the server would refuse as blank. */
const LEAST_EXTENT = 50;

export function penAt(scale: number): Omit<PointGroup, 'points'> {
  return {
    penColor: '#10294b',
    minWidth: 1.1 * scale,
    maxWidth: 3.2 * scale,
    dotSize: 2.2 * scale,
    velocityFilterWeight: 0.7,
    compositeOperation: 'source-over',
  };
}

export function toStroke({ points }: PointGroup, scale: number): Stroke {
  const onPad = (length: number): number => Math.round((10 * length) / scale) / 10;
  const start = points[0]?.time ?? 0;
  return points.map(({ x, y, time }) => [onPad(x), onPad(y), time - start]);
}

export function toPointGroups(strokes: Stroke[], scale: number): PointGroup[] {
  return strokes.map((stroke) => ({
    ...penAt(scale),
    points: stroke.map(([x, y, time]) => ({ x: x * scale, y: y * scale, time, pressure: 0.5 })),
  }));
}

export function isSignature(strokes: Stroke[]): boolean {
  const points = strokes.filter((stroke) => stroke.length > 2).flat();
  const extent = (values: number[]): number => Math.max(...values) - Math.min(...values);
  return extent(points.map(([x]) => x)) >= LEAST_EXTENT || extent(points.map(([, y]) => y)) >= LEAST_EXTENT;
}

/** The same small PNG from any screen. */
export function toPngDataUrl(strokes: Stroke[]): string {
  const canvas = document.createElement('canvas');
  canvas.width = PAD.width * EXPORT_SCALE;
  canvas.height = PAD.height * EXPORT_SCALE;
  const pad = new SignaturePad(canvas);
  pad.off();
  pad.fromData(toPointGroups(strokes, EXPORT_SCALE));
  return canvas.toDataURL('image/png');
}
