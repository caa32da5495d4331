import { addMonths, type LocalDate } from '../../../shared/dates';
import { type ExportFile, type ExportFormat, writeTable } from '../../platform/tables';
import { type ListColumns, listColumns, TERM_COLUMNS } from './list-columns';

type Example = Partial<Record<keyof ListColumns, string>>;

const EXAMPLES: Example[] = [
  {
    product: '하나머니플랜',
    plan: '적립형',
    termYears: '10',
    paymentYears: '5',
    basePremium: '50만',
    units: '1',
  },
  {
    product: '파워덱스플러스',
    plan: '거치형',
    termYears: '10',
    paymentYears: '일시납',
    basePremium: '2천만',
  },
  { product: '보너스주는저축', plan: '적립형', termYears: '10', paymentYears: '5', basePremium: '300,000' },
  { product: '더블찬스', plan: '납입면제형 일반형', paymentYears: '7', sumInsured: '1억' },
  {
    product: '건강해지는 연금',
    paymentYears: '10',
    basePremium: '50만',
    startAge: '65',
    annuityForm: '종신연금형',
    annuityYears: '10',
    reserveRatio: '20%',
  },
];

/** The usual columns, and one fictional customer for each product. Its cells are text, so Excel keeps a leading zero. */
export function listTemplate(format: ExportFormat, today: LocalDate): Promise<ExportFile> {
  const { name, birth, sex } = listColumns(today);
  const columns = Object.entries({ name, birth, sex, ...TERM_COLUMNS }).map(([key, { label }]) => ({
    header: label,
    value: (row: Example) => row[key as keyof ListColumns],
  }));
  const rows = EXAMPLES.map((example, at) => ({
    ...example,
    name: `가상고객${at + 1}`,
    birth: addMonths(today, -12 * (30 + 3 * at)),
    sex: at % 2 === 0 ? '여' : '남',
  }));
  return writeTable(format, columns, rows, '고객 명단');
}
