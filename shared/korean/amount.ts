import { dec, type Decimal, type Won, ZERO } from '../money';
import { accept, normalizeTyped, type Parsed, refuse } from './parsed';

const NUMERALS = '일이삼사오육칠팔구';
const NUMBER = String.raw`(?:(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d+)?|[${NUMERALS}])`;
const GROUPS = /^(?:([^조억만]*)조)?(?:([^조억만]*)억)?(?:([^조억만]*)만)?([^조억만]+)?$/;
const GROUP_UNITS = [1e12, 1e8, 1e4, 1];
const PLACES = new RegExp(`^(?:(${NUMBER}?)천)?(?:(${NUMBER}?)백)?(?:(${NUMBER}?)십)?(${NUMBER})?$`);
const PLACE_UNITS = [1000, 100, 10, 1];
const LARGEST = dec('999999999999999');

const UNREADABLE = '금액을 읽을 수 없습니다. 300,000 또는 30만, 1억 2천만처럼 입력해 주세요.';

/** In speech "1억 2천" is 1억 2천만 and "3만 5" is 3만 5천, so a dropped last unit has two readings. */
const DROPPED_UNIT = [/[조억][^조억만]+$/, new RegExp(`[만천백][1-9${NUMERALS}]$`)];
const DROPPED_INNER_UNIT = /[천백][1-9][조억만]/;

function readNumber(text: string): Decimal {
  return dec(NUMERALS.includes(text) ? NUMERALS.indexOf(text) + 1 : text.replaceAll(',', ''));
}

/** Adds up parts in falling units. A bare unit counts once (천 is 1천); a part may not outgrow the unit before it. */
function addParts(
  match: RegExpExecArray | null,
  units: number[],
  read: (part: string) => Decimal | undefined,
): Decimal | undefined {
  if (!match) return undefined;
  let total = ZERO;
  let ceiling = Infinity;
  for (const [index, unit] of units.entries()) {
    const part = match[index + 1];
    if (part === undefined) continue;
    const count = part === '' ? dec(1) : read(part);
    if (!count || count.times(unit).gte(ceiling)) return undefined;
    total = total.plus(count.times(unit));
    ceiling = count.isInteger() ? unit : 0;
  }
  return total;
}

function readGroup(text: string): Decimal | undefined {
  return addParts(PLACES.exec(text), PLACE_UNITS, readNumber);
}

/** Reads 300000, 300,000원, 30만, 1억 2천만, 1.5억 and 삼십만원. What has two readings is refused, never guessed. */
export function parseWon(text: string): Parsed<Won> {
  const typed = normalizeTyped(text).replace(/^[₩\\] ?/, '');
  if (typed.startsWith('-')) return refuse('금액은 음수로 입력할 수 없습니다.');
  if (/[\d,.] [\d,.]/.test(typed)) return refuse(UNREADABLE);

  const spelled = typed.replaceAll(' ', '');
  const figure = spelled.replace(/원$/, '');
  // "300.000" is 300 to some and 300,000 to others.
  if (figure === '' || /\.\d*$/.test(figure)) return refuse(UNREADABLE);

  const amount = addParts(GROUPS.exec(figure), GROUP_UNITS, readGroup);
  if (!amount) return refuse(UNREADABLE);
  if (DROPPED_INNER_UNIT.test(figure) || (figure === spelled && DROPPED_UNIT.some((it) => it.test(figure)))) {
    return refuse('단위가 빠져 금액이 분명하지 않습니다. 1억 2천만, 3만 5천처럼 끝까지 입력해 주세요.');
  }
  if (!amount.isInteger()) return refuse('1원 미만은 입력할 수 없습니다.');
  if (amount.gt(LARGEST)) return refuse('금액이 너무 큽니다. 자릿수를 확인해 주세요.');
  return accept(amount.toFixed());
}
