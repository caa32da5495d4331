import type { LocalDate } from '../../../shared/dates';
import { type Birth, parseBirthDate } from '../../../shared/korean/birth-date';
import type { Rate } from '../../../shared/money';
import { ANNUITY_FORM_NAMES } from '../../../shared/names';
import type { AnnuityForm, Sex } from '../../engine/model/terms';
import {
  CellError,
  type CellType,
  choiceCell,
  type Column,
  type ColumnContext,
  dateCell,
  integerCell,
  optional,
  percentCell,
  required,
  textCell,
  wonCell,
} from '../../platform/tables';

export const SEX_LETTERS: Record<Sex, string> = { MALE: '남', FEMALE: '여' };
export const SINGLE_PREMIUM = '일시납';

const sexCell = choiceCell<Sex>([
  { value: 'MALE', label: SEX_LETTERS.MALE, aliases: ['남자', '남성', '男', 'm', 'male'] },
  { value: 'FEMALE', label: SEX_LETTERS.FEMALE, aliases: ['여자', '여성', '女', 'f', 'female'] },
]);

const annuityFormCell = choiceCell(
  (Object.entries(ANNUITY_FORM_NAMES) as [AnnuityForm, string][]).map(([value, label]) => {
    const stem = label.replace('연금형', '');
    return { value, label, aliases: [value, stem, `${stem}형`, `${stem}연금`] };
  }),
);

/** Reads the word as itself, and anything else as a number of years. */
function yearsOr<Word extends string>(...words: Word[]): CellType<number | Word> {
  return (column) => (text) => {
    if (text.endsWith('개월')) throw new CellError('10년처럼 연 단위로 적어 주세요.');
    return words.find((word) => word === text) ?? integerCell(column)(text);
  };
}

/** Keeps only the birth date and sex of a 주민등록번호. */
function birthCell(today: LocalDate): CellType<Birth> {
  return (column) => {
    const readDate = dateCell(column);
    return (text) => {
      const parsed = parseBirthDate(text, today);
      if (parsed.ok) return parsed.value;
      if (parsed.candidates)
        throw new CellError('1900년대생인지 2000년대생인지 알 수 없습니다. 연도를 네 자리로 적어 주세요.');
      // 31121 is Excel's number for 1985-03-15, and also 031121 without its zero.
      if (/^\d{5}$/.test(text) && parseBirthDate(`0${text}`, today).ok) {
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

const COLUMNS = {
  name: optional(
    '이름',
    ['성명', '고객', '고객명', '고객 이름', '피보험자', '피보험자명', 'name', 'customer', 'customer name'],
    textCell,
  ),
  sex: optional('성별', ['sex', 'gender'], sexCell),
  product: required('상품', ['상품명', '상품 코드', 'product', 'product code'], textCell),
  plan: optional('보험종류', ['플랜', '종목', 'plan', 'plan code'], textCell),
  termYears: optional('보험기간', ['term', 'term years'], yearsOr('종신')),
  paymentYears: optional(
    '납입기간',
    ['납기', 'payment years', 'pay years'],
    yearsOr(SINGLE_PREMIUM, '전기납'),
  ),
  basePremium: optional(
    '기본보험료',
    ['보험료', '월 보험료', '월납 보험료', 'premium', 'base premium'],
    wonCell,
  ),
  sumInsured: optional('보험가입금액', ['가입금액', 'sum insured'], wonCell),
  units: optional('구좌', ['구좌 수', 'units'], integerCell),
  startAge: optional(
    '연금개시나이',
    ['개시나이', '연금개시연령', 'start age', 'annuity start age'],
    integerCell,
  ),
  annuityForm: optional('연금형태', ['연금지급형태', 'form', 'annuity form'], annuityFormCell),
  annuityYears: optional('연금보증기간', ['보증기간', '연금지급기간', 'annuity years'], yearsOr<never>()),
  reserveRatio: optional(
    '노후행복자금비율',
    ['노후행복자금', 'reserve ratio', 'annuity reserve ratio'],
    reserveRatioCell,
  ),
  contractDate: optional('계약일', ['계약일자', 'contract date'], dateCell),
};

/** The ratio goes in steps of 5%, so a bare number below 1 can only be a fraction, as the API writes it. */
function reserveRatioCell(column: ColumnContext): (text: string) => Rate {
  const readPercent = percentCell(column);
  return (text) => (/^0\.\d{1,4}$/.test(text) ? text : readPercent(text));
}

export type ListColumns = typeof COLUMNS & { birth: Column<Birth> };

export function listColumns(today: LocalDate): ListColumns {
  const birth = required(
    '생년월일',
    ['생일', 'birth', 'birthday', 'birth date', 'date of birth', 'dob'],
    birthCell(today),
  );
  return { birth: { ...birth, fallbacks: [/^주민(등록)?번호/] }, ...COLUMNS };
}
