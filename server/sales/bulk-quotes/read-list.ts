import { setImmediate as nextTurn } from 'node:timers/promises';
import type { LocalDate } from '../../../shared/dates';
import { formatNumber } from '../../../shared/format';
import type { AnnuityTerms, Sex, Terms } from '../../engine/model/terms';
import { checkText, cleanText, Refusal, refuse, refuseIfAny, withoutNulls } from '../../platform';
import { readRows, refuseFile, type RowReading, TableError, type ValuesOf } from '../../platform/tables';
import { type ListColumns, listColumns, SINGLE_PREMIUM } from './list-columns';
import type { ListRow } from './list-row';
import { planNamed, productNamed } from './plan-names';

const MOST_ROWS = 10_000;
const ROWS_PER_TURN = 100;

type Cells = ValuesOf<ListColumns>;

/** Each row comes back pending or refused. Only a file that cannot be read at all is refused whole. */
export async function readList(file: Buffer, today: LocalDate): Promise<ListRow[]> {
  try {
    const readings = await readRows(file, listColumns(today));
    if (readings.length > MOST_ROWS)
      refuseFile(`한 번에 ${formatNumber(MOST_ROWS)}명까지 설계할 수 있습니다. 파일을 나누어 주세요.`);
    const rows: ListRow[] = [];
    for (const reading of readings) {
      if (rows.push(listRowOf(reading, today)) % ROWS_PER_TURN === 0) await nextTurn();
    }
    return rows;
  } catch (error) {
    throw error instanceof TableError ? new Refusal(error.violations) : error;
  }
}

function listRowOf({ row, values, problems }: RowReading<ListColumns>, today: LocalDate): ListRow {
  const nameFaults = checkText(values.name, { field: 'name', label: '이름', optional: true });
  const known = {
    row,
    name: values.name && nameFaults.length === 0 ? cleanText(values.name) : null,
    figures: null,
  };
  try {
    refuseIfAny([
      ...nameFaults,
      ...problems.map(({ message }) => ({ code: 'IMPORT_INVALID' as const, message })),
    ]);
    return { ...known, status: 'PENDING', terms: termsOf(values as Cells, today), violations: [] };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...known, status: 'REFUSED', terms: null, violations: error.violations };
  }
}

function termsOf(cells: Cells, today: LocalDate): Terms {
  const product = productNamed(cells.product);
  const plan = planNamed(product, cells.plan, cells.paymentYears === SINGLE_PREMIUM);
  const years = (cell: number | string | undefined): number | undefined =>
    typeof cell === 'number' ? cell : undefined;
  return withoutNulls({
    product: product.code,
    plan: plan.code,
    birthDate: cells.birth.birthDate,
    sex: sexOf(cells),
    contractDate: cells.contractDate ?? today,
    termYears: years(cells.termYears),
    paymentYears: years(cells.paymentYears === '전기납' ? cells.termYears : cells.paymentYears),
    basePremium: cells.basePremium,
    sumInsured: cells.sumInsured,
    units: cells.units,
    annuity: annuityOf(cells),
  });
}

function sexOf({ sex, birth }: Cells): Sex {
  if (sex && birth.sex && sex !== birth.sex)
    refuse('IMPORT_INVALID', '성별이 주민등록번호의 성별 자리와 다릅니다.', 'sex');
  return sex ?? birth.sex ?? refuse('IMPORT_INVALID', '성별 값이 비어 있습니다.', 'sex');
}

function annuityOf({
  startAge,
  annuityForm: form,
  annuityYears: years,
  reserveRatio,
}: Cells): AnnuityTerms | undefined {
  if ([startAge, form, years, reserveRatio].every((cell) => cell === undefined)) return undefined;
  if (startAge === undefined)
    refuse('ANNUITY_START_AGE', '연금개시나이 값이 비어 있습니다.', 'annuity.startAge');
  if (form === undefined) refuse('ANNUITY_OPTION', '연금형태 값이 비어 있습니다.', 'annuity.form');
  return { startAge, form, years, reserveRatio };
}
