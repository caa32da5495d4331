import type { LocalDate } from '../../../shared/dates';
import type { Rate } from '../../../shared/money';
import { ANNUITY_FORM_NAMES } from '../../../shared/names';
import type { AnnuityForm } from '../../engine/model/terms';
import {
  CellError,
  type CellType,
  choiceCell,
  type ColumnContext,
  dateCell,
  every,
  integerCell,
  optional,
  percentCell,
  PRODUCT_FALLBACKS,
  PRODUCT_NAMES,
  required,
  textCell,
  wonCell,
} from '../../platform/tables';
import { type InsuredColumns, insuredColumns } from './insured';

export const SINGLE_PREMIUM = '일시납';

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

const OTHER_CYCLE = /[연년]납|반기|분기|(?<!\d)([2-9]|\d\d)개월|annual|year|quarter/i;

/** 납입방법 and 구분 also hold words such as 자동이체, which change nothing. Under 납입주기, every word must be known. */
const cycleCell: CellType<'MONTHLY' | 'SINGLE' | undefined> =
  ({ header }) =>
  (text) => {
    if (/일시납|거치|single/i.test(text)) return 'SINGLE';
    if (/^(계약자|수익자)$|음력/.test(text))
      throw new CellError('피보험자의 양력 생년월일이 있는 행만 설계할 수 있습니다.');
    const isOther = OTHER_CYCLE.test(text);
    const isCycle = /주기|frequency/i.test(header);
    if (!isOther && /월납|매월|적립|^(월|1개월납?|monthly)$/i.test(text)) return 'MONTHLY';
    if (isCycle && text === '1') return 'MONTHLY';
    if (isOther || (text && isCycle)) throw new CellError('월납과 일시납만 설계할 수 있습니다.');
    return undefined;
  };

export const TERM_COLUMNS = {
  product: { ...required('상품', PRODUCT_NAMES, textCell), fallbacks: PRODUCT_FALLBACKS },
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

const CYCLE = every(
  '납입주기',
  [
    /^(보험료)?(납입|납부|수금)(주기|방법|방식|구분)$/,
    '납방',
    '주기',
    '구분',
    /^(payment)?(frequency|mode)$/,
  ],
  cycleCell,
);

export type ListColumns = InsuredColumns & typeof TERM_COLUMNS & { cycle: typeof CYCLE };

/** With a default product, the list needs no column for it. */
export function listColumns(today: LocalDate, hasDefaultProduct = false): ListColumns {
  const product = { ...TERM_COLUMNS.product, required: !hasDefaultProduct };
  return { ...insuredColumns(today), ...TERM_COLUMNS, product, cycle: CYCLE };
}
