import { dec, type Rate } from '../money';
import { accept, normalizeTyped, type Parsed, refuse } from './parsed';

/** Reads a percentage as a fraction: "2.35" and "2.35%" are both "0.0235". */
export function parsePercent(text: string): Parsed<Rate> {
  const figure = /^([+-]?(?:\d{1,6}(?:\.\d{0,10})?|\.\d{1,10})) ?%?$/.exec(normalizeTyped(text))?.[1];
  if (figure === undefined) return refuse('비율을 읽을 수 없습니다. 2.35처럼 % 단위로 입력해 주세요.');
  return accept(dec(figure).div(100).toFixed());
}

/** Reads a count or an age, with or without the `unit` that follows it: "65" and "65세". */
export function parseCount(text: string, unit = ''): Parsed<number> {
  const typed = normalizeTyped(text);
  const figure = (unit && typed.endsWith(unit) ? typed.slice(0, -unit.length) : typed).trim();
  if (!/^(\d{1,9}|[1-9]\d{0,2}(,\d{3}){1,2})$/.test(figure)) return refuse('0 이상의 정수로 입력해 주세요.');
  return accept(Number(figure.replaceAll(',', '')));
}
