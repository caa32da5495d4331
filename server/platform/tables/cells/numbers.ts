import { parseWon } from '../../../../shared/korean/amount';
import { dec, type Decimal, type Rate, type Won } from '../../../../shared/money';
import type { CellType } from '../columns';
import { CellError } from '../problems';

const POINT_STYLE = /^[+-]?(([1-9]\d{0,2}(,\d{3})+|\d+)(\.\d*)?|\.\d+)$/;
const COMMA_STYLE = /^[+-]?([1-9]\d{0,2}(\.\d{3})+|\d+)(,\d+)?$/;
const MOST_DIGITS = 24;
/** A bare 0.0235 is likelier a fraction than 0.0235%, even under a header that says (%). */
const LEAST_BARE_PERCENT = '0.2';

/** A decimal string without grouping: "1,234.50" → "1234.5". */
export const decimalCell: CellType<string> = ({ cells }) => {
  const read = numberReader(cells);
  return (text) => read(text).toFixed();
};

/** A fraction: both "2.35%" and "2.35" give "0.0235". */
export const percentCell: CellType<Rate> = ({ cells }) => {
  const bare = (text: string): string => text.replace(/^연\s*|\s*[%％]$/g, '');
  const read = numberReader(cells.map(bare));
  return (text) => {
    const percent = read(bare(text));
    if (!/[%％]/.test(text) && !percent.isZero() && percent.abs().lt(LEAST_BARE_PERCENT)) {
      throw new CellError('백분율인지 소수인지 알 수 없습니다. 2.35%처럼 % 기호를 붙여 주세요.');
    }
    return percent.div(100).toFixed();
  };
};

/** Whole won, from "300,000", "₩300,000" or "30만원". A header such as 보험료(만원) scales bare numbers. */
export const wonCell: CellType<Won> = ({ header }) => {
  const unit = /[([:\s]\s*(천|만|백만)\s*원/.exec(header)?.[1];
  const scale = unit === undefined ? 1 : unit === '천' ? 1_000 : unit === '만' ? 10_000 : 1_000_000;
  return (text) => {
    if (/[십백천만억조]/.test(text)) {
      const spoken = parseWon(text);
      if (!spoken.ok) throw new CellError(spoken.message);
      // Under 보험료(만원), "3천" may mean 3천만원.
      if (scale !== 1 && !/[만억조원]/.test(text))
        throw new CellError('3천만원처럼 단위를 끝까지 적어 주세요.');
      return spoken.value;
    }
    // CP949 has the won sign where ASCII has the backslash.
    const digits = text.replace(/^([₩￦\\]|KRW)\s*|\s*(원|KRW)$/gi, '');
    if (scale === 1 && /^\d{1,3}\.\d{3}$/.test(digits)) {
      throw new CellError('마침표가 소수점인지 자릿점인지 알 수 없습니다. 300,000처럼 적어 주세요.');
    }
    const amount = numberReader([])(digits).times(digits === text ? scale : 1);
    if (amount.lt(0) || !amount.isInteger()) throw new CellError('금액은 0 이상의 원 단위 정수여야 합니다.');
    return amount.abs().toFixed();
  };
};

/** A count or a number of years: "10", "10년", "2구좌". */
export const integerCell: CellType<number> = () => (text) => {
  const digits = /^(\d{1,9})(\.0+)?\s*(년납?|년\s*만기|개월|세|회|구좌)?$/.exec(text.normalize('NFKC'))?.[1];
  if (digits === undefined) throw new CellError('정수로 읽을 수 없습니다.');
  return Number(digits);
};

/** A comma is the decimal mark only where some cell can be read no other way and none needs a point. */
function numberReader(column: readonly string[]): (text: string) => Decimal {
  const cells = column.map(plain);
  const needs = (style: RegExp, other: RegExp): boolean =>
    cells.some((cell) => style.test(cell) && !other.test(cell));
  const commaIsDecimal = needs(COMMA_STYLE, POINT_STYLE) && !needs(POINT_STYLE, COMMA_STYLE);
  return (cell) => {
    const text = plain(cell);
    if (/^[\d.]+e[+-]?\d+$/i.test(text)) {
      throw new CellError('지수 표기는 자릿수가 잘렸을 수 있습니다. 셀 서식을 숫자로 바꿔 저장해 주세요.');
    }
    if (text.length > MOST_DIGITS || !(commaIsDecimal ? COMMA_STYLE : POINT_STYLE).test(text)) {
      throw new CellError('숫자로 읽을 수 없습니다.');
    }
    return dec(commaIsDecimal ? text.replaceAll('.', '').replace(',', '.') : text.replaceAll(',', ''));
  };
}

function plain(text: string): string {
  return text
    .normalize('NFKC')
    .replace('−', '-')
    .replace(/(?<=\d) (?=\d{3}(\D|$))/g, '');
}
