import { essenceOf } from './confirmation';

export interface Tracing {
  /** The faint words still to be typed over. */
  remainder: string;
  typedCount: number;
  totalCount: number;
  isComplete: boolean;
  /** From 1: the first letter that differs from the phrase. */
  mistakeAt?: number;
}

/** While `isTyping`, the last letter is not judged: a Korean IME shows 빅 on its way to 비교. */
export function trace(phrase: string, typed: string, isTyping: boolean): Tracing {
  const [wanted, given] = [[...essenceOf(phrase)], [...essenceOf(typed)]];
  const judged = isTyping ? given.slice(0, -1) : given;
  const mistake = judged.findIndex((letter, index) => letter !== wanted[index]);
  return {
    remainder: remainderOf(phrase, typed),
    typedCount: Math.min(given.length, wanted.length),
    totalCount: wanted.length,
    isComplete: given.join('') === wanted.join(''),
    mistakeAt: mistake < 0 ? undefined : mistake + 1,
  };
}

/** Counts letters and not keystrokes, so the faint words keep their place when a space or a dot is skipped. */
function remainderOf(phrase: string, typed: string): string {
  const isLetter = (character: string): boolean => essenceOf(character) !== '';
  const rest = [...phrase];
  for (const character of typed.normalize('NFC')) {
    if (isLetter(character)) {
      const next = rest.findIndex(isLetter);
      rest.splice(0, next < 0 ? rest.length : next + 1);
    } else if (!isLetter(rest[0] ?? '')) {
      rest.shift();
    }
  }
  return rest.join('');
}
