import { isLocalDate, type LocalDate } from '../dates';
import { NO_SUCH_DATE, splitDate } from './date';
import { accept, normalizeTyped, type Parsed, refuse } from './parsed';

export interface Birth {
  birthDate: LocalDate;
  /** Known only from the seventh digit of a 주민등록번호. */
  sex?: 'MALE' | 'FEMALE';
}

/** A refusal carries `candidates`, oldest first, when the year could be of either century. */
export type ParsedBirth = Parsed<Birth> & { candidates?: LocalDate[] };

const RESIDENT_NUMBER = /(?<!\d)(\d{6})(?: ?[- ] ?(\d)[\d*●•xX]+|(\d)[\d*●•xX]{6,})/;
const RESIDENT_PREFIX = /^(\d{6}) ?[- ] ?(\d)$/;

/** Cuts a 주민등록번호 down to the part that a quote needs, 850315-1. Other text comes back untouched. */
export function dropResidentSerial(text: string): string {
  const typed = normalizeTyped(text);
  return RESIDENT_NUMBER.test(typed) ? typed.replace(RESIDENT_NUMBER, '$1-$2$3') : text;
}

/** 1, 2 and (for foreign residents) 5, 6 were born in the 1900s; 3, 4, 7 and 8 in the 2000s. */
function centuryOf(seventhDigit: string): string {
  if ('1256'.includes(seventhDigit)) return '19';
  return '3478'.includes(seventhDigit) ? '20' : '18';
}

/** Reads 19850315, 850315, 1985.3.15 and 850315-1. */
export function parseBirthDate(text: string, today: LocalDate): ParsedBirth {
  const typed = normalizeTyped(dropResidentSerial(text));
  const [, front, seventhDigit] = RESIDENT_PREFIX.exec(typed) ?? [];
  const parts = splitDate(front ?? typed);
  if (!parts) return refuse('생년월일을 19850315, 1985.3.15 또는 850315-1처럼 입력해 주세요.');

  const centuries = seventhDigit ? [centuryOf(seventhDigit)] : ['19', '20'];
  const years = parts.year.length === 4 ? [parts.year] : centuries.map((century) => century + parts.year);
  const dates = years.map((year) => `${year}-${parts.monthDay}`).filter(isLocalDate);
  if (dates.length === 0) return refuse(NO_SUCH_DATE);

  const candidates = dates.filter((date) => date <= today);
  const [birthDate] = candidates;
  if (!birthDate) return refuse('생년월일이 오늘보다 뒤입니다. 연도를 확인해 주세요.');
  if (birthDate < '1900') return refuse('1900년 이후의 생년월일을 입력해 주세요.');
  if (candidates.length > 1) {
    return { ...refuse(`${years.join('년생인지 ')}년생인지 선택해 주세요.`), candidates };
  }
  if (!seventhDigit) return accept({ birthDate });
  return accept({ birthDate, sex: Number(seventhDigit) % 2 === 1 ? 'MALE' : 'FEMALE' });
}
