import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import SignaturePad from 'signature_pad';
import { PAD, penAt, type Stroke, toPointGroups, toStroke } from './strokes';

interface Props {
  label: string;
  strokes: Stroke[];
  onStroke: (stroke: Stroke) => void;
}

/** It paints `strokes` when it appears or changes size, and otherwise follows the pen. A new `key` wipes it. */
export function SignatureCanvas({ label, strokes, onStroke }: Props): ReactNode {
  const canvasRef = useRef<HTMLCanvasElement>(null);
  const report = useEffectEvent(onStroke);
  const repaint = useEffectEvent((canvas: HTMLCanvasElement, pad: SignaturePad) => {
    const scale = canvas.clientWidth / PAD.width;
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = canvas.clientHeight * devicePixelRatio;
    canvas.getContext('2d')?.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(pad, penAt(scale));
    pad.fromData(toPointGroups(strokes, scale));
  });

  useEffect(() => {
    const canvas = canvasRef.current;
    if (!canvas) return;
    const pad = new SignaturePad(canvas, { minDistance: 2 });
    pad.addEventListener('endStroke', () => {
      const drawn = pad.toData().at(-1);
      if (drawn) report(toStroke(drawn, canvas.clientWidth / PAD.width));
    });
    const observer = new ResizeObserver(() => repaint(canvas, pad));
    observer.observe(canvas);
    return () => {
      observer.disconnect();
      pad.off();
    };
  }, []);

  return <canvas ref={canvasRef} role="img" aria-label={label} />;
}
