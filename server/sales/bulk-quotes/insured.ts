import { addMonths, type LocalDate } from '../../../shared/dates';
import { type Birth, parseBirthDate } from '../../../shared/korean/birth-date';
import { accept, type Parsed, refuse as unreadable } from '../../../shared/korean/parsed';
import type { Sex } from '../../engine/model/terms';
import { refuse } from '../../platform';
import {
  CellError,
  type CellType,
  choiceCell,
  type Column,
  dateCell,
  every,
  optional,
  textCell,
  type ValuesOf,
} from '../../platform/tables';

export const SEX_LETTERS: Record<Sex, string> = { MALE: '남', FEMALE: '여' };

/** No product takes anyone this old, so such a two-digit year is of this century. */
const OLDEST_YEARS = 100;
const PERSON = /^(주?피보험자|(보험)?계약자|수익자|배우자|자녀|보호자)(명|성명|이름)?$/;
const PERSONAL = /^(성명|이름|생년월일|생일|성별|양음|음양|주민)/;
const LUNAR = /^(음|윤|lunar)|음력/i;

/** The header by itself, or said to be the insured's. */
function insureds(words: string): RegExp {
  return new RegExp(`^(주?피보험자|고객|insured|customer)?(${words})(주?피보험자)?$`);
}

/** In a list with several people to a row, a bare 생년월일 belongs to the person named before it. */
export function renameForInsured(names: string[]): string[] {
  const namesInsured = names.some((name) => /피보험자|^고객|^(성명|이름)$/.test(name));
  let owner = '';
  return [...names, ''].map((name, at) => {
    if (PERSON.test(name)) owner = namesInsured && !name.includes('피보험자') ? name : '';
    if (/^고객|^(성명|이름)$/.test(name) && !names.some((other) => other.includes('피보험자'))) owner = '';
    // A header merged over the two halves of a number leaves the second without one.
    const isSecondHalf = !name && /^(피보험자)?주민(등록)?번호$/.test(names[at - 1] ?? '');
    const written = isSecondHalf ? '주민번호뒷자리' : name;
    return PERSONAL.test(written) ? owner + written : written;
  });
}

function readBirth(text: string, today: LocalDate): Parsed<Birth> {
  const parsed = parseBirthDate(text, today);
  const [older, younger] = parsed.candidates ?? [];
  if (!older || !younger) return parsed;
  return older <= addMonths(today, -12 * OLDEST_YEARS)
    ? accept({ birthDate: younger })
    : unreadable('1900년대생인지 2000년대생인지 알 수 없습니다. 연도를 네 자리로 적어 주세요.');
}

function birthCell(today: LocalDate): CellType<Birth | undefined> {
  return (column) => {
    const readDate = dateCell(column);
    return (text) => {
      if (!text) return undefined;
      const parsed = readBirth(/^\d{12}$/.test(text) ? `0${text}` : text, today);
      if (parsed.ok) return parsed.value;
      // 31121 is Excel's number for 1985-03-15, and also 031121 without its zero.
      if (/^\d{3,5}$/.test(text) && readBirth(text.padStart(6, '0'), today).ok) {
        throw new CellError(
          '앞자리 0이 빠진 것인지 엑셀의 날짜 값인지 알 수 없습니다. 1985-03-15처럼 적어 주세요.',
        );
      }
      try {
        return { birthDate: readDate(text) };
      } catch {
        throw new CellError(parsed.message);
      }
    };
  };
}

const sexCell = choiceCell<Sex>([
  { value: 'MALE', label: SEX_LETTERS.MALE, aliases: ['남자', '남성', '男', 'm', 'male'] },
  { value: 'FEMALE', label: SEX_LETTERS.FEMALE, aliases: ['여자', '여성', '女', 'f', 'female'] },
]);

/** Says whether a birth date is lunar. */
const calendarCell: CellType<boolean | undefined> =
  ({ header }) =>
  (text) => {
    const asksLunar = LUNAR.test(header) && !/양/.test(header);
    if (
      !text ||
      /^(양력?|solar|\+)$/i.test(text) ||
      (asksLunar && /^(n|x|0|false|아니[오요]|평달)$/i.test(text))
    )
      return undefined;
    if (asksLunar || LUNAR.test(text)) return true;
    throw new CellError('양력, 음력 가운데 하나여야 합니다.');
  };

const NAME_AND_SEX = {
  name: {
    ...optional(
      '이름',
      [insureds('이름|성명|name|fullname'), /^(고객|주?피보험자)명?$/, 'customer', /^(first|given)name$/],
      textCell,
    ),
    fallbacks: [/^(보험)?계약자(명|성명|이름)?$/, '명'],
  },
  middleName: optional('중간 이름', ['middle name'], textCell),
  familyName: optional('성', ['성씨', 'last name', 'family name', 'surname'], textCell),
  sex: every(
    '성별',
    [insureds('성별|남녀|남여|sex|gender')],
    (column) => (text) => (text ? sexCell(column)(text) : undefined),
  ),
  // Read as text, since a message about a cell would quote it.
  residentNumber: every(
    '주민등록번호',
    [insureds('주민(등록)?번호([앞뒤뒷].*|[12])?|주민[앞뒤뒷].*')],
    () => (text) => text || undefined,
  ),
  lunar: every(
    '양/음',
    [insureds('(생일|생년월일)?(양력?음력?|음력?양력?|음력|윤달)(구분|여부)?|생일구분|달력|calendar|lunar')],
    calendarCell,
  ),
};

export type InsuredColumns = typeof NAME_AND_SEX & { birth: Column<Birth[] | undefined> };
type Cells = Partial<ValuesOf<InsuredColumns>>;

export function insuredColumns(today: LocalDate): InsuredColumns {
  const names = [
    insureds(
      '(양력|실제|호적상?)?(생년월일|생일)(실제|호적)?\\d?|출생일자?|birth(day|date)?|dateofbirth|dob',
    ),
  ];
  const birth = { ...every('생년월일', names, birthCell(today)), required: true, unless: 'residentNumber' };
  return { birth, ...NAME_AND_SEX };
}

export function nameOf({ name, middleName, familyName }: Cells): string | undefined {
  if (!familyName || !/^[가-힣]+$/.test(familyName))
    return [name, middleName, familyName].filter(Boolean).join(' ') || undefined;
  const given = (name ?? '') + (middleName ?? '');
  return given.length > 2 && given.startsWith(familyName) ? given : familyName + given;
}

/** Joins the halves of a 주민등록번호, and gives back the zeros that a spreadsheet took from its front. */
function residentBirths(parts: readonly string[], today: LocalDate): Birth[] {
  const numbers: string[] = [];
  for (const written of parts) {
    // What is masked or was never collected says nothing, and so contradicts nothing.
    const part = written.normalize('NFKC').replace(/(?<=^\d{6})[\s-]*[*●•xX]+$/, '');
    if (!/\d/.test(part)) continue;
    const isSecondHalf = /^-?\d([\d*●•xX]{6})?$/.test(part) && /^\d{6}$/.test(numbers.at(-1) ?? '');
    if (isSecondHalf) numbers.push(`${numbers.pop()}-${part.replace('-', '')}`);
    else if (/^\d{3,6}-?$/.test(part)) numbers.push(part.replace('-', '').padStart(6, '0'));
    else numbers.push(/^\d{10,12}$/.test(part) ? part.padStart(13, '0') : part);
  }
  return numbers.map((number) => {
    const parsed = readBirth(number, today);
    return parsed.ok
      ? parsed.value
      : refuse('IMPORT_INVALID', `주민등록번호를 읽을 수 없습니다. ${parsed.message}`, 'birthDate');
  });
}

/** Every column that tells the insured's birth date or sex must agree. */
export function insuredOf(cells: Cells, today: LocalDate): { birthDate: LocalDate; sex: Sex } {
  if (cells.lunar)
    refuse(
      'IMPORT_INVALID',
      '음력 생일로는 보험나이를 계산할 수 없습니다. 주민등록상 생년월일을 적고 양력으로 표시해 주세요.',
      'birthDate',
    );
  const births = [...(cells.birth ?? []), ...residentBirths(cells.residentNumber ?? [], today)];
  const [birthDate, otherDate] = new Set(births.map((birth) => birth.birthDate));
  if (!birthDate) refuse('IMPORT_INVALID', '생년월일 값이 비어 있습니다.', 'birthDate');
  if (otherDate)
    refuse(
      'IMPORT_INVALID',
      `생년월일이 열마다 다릅니다(${birthDate}, ${otherDate}). 피보험자의 것만 남겨 주세요.`,
      'birthDate',
    );
  const inNumbers = births.flatMap((birth) => birth.sex ?? []);
  const [sex, otherSex] = new Set([...(cells.sex ?? []), ...inNumbers]);
  if (!sex) refuse('IMPORT_INVALID', '성별 값이 비어 있습니다.', 'sex');
  if (otherSex)
    refuse(
      'IMPORT_INVALID',
      inNumbers.length > 0 ? '성별이 주민등록번호의 성별 자리와 다릅니다.' : '성별이 열마다 다릅니다.',
      'sex',
    );
  return { birthDate, sex };
}
