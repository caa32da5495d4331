import { type ExportColumn, type ExportFile, type ExportFormat, writeTable } from '../../platform/tables';
import { requirePlan } from '../../pricing/catalog/service';
import { SEX_LETTERS } from './insured';
import type { ListRow, RowFigures } from './list-row';

const STATUS_NAMES = { PENDING: '계산 중', QUOTED: '설계 완료', REFUSED: '설계 불가' };

export function planNames({ terms }: ListRow): { product: string; plan: string } | undefined {
  if (!terms) return undefined;
  const { product, plan } = requirePlan(terms.product, terms.plan);
  return { product: product.name, plan: plan.name };
}

function figure(
  header: string,
  key: Exclude<keyof RowFigures, 'isSampleRate'>,
  kind: 'number' | 'percent' = 'number',
): ExportColumn<ListRow> {
  return { header, kind, value: ({ figures }) => figures?.[key] };
}

function caveat({ figures }: ListRow): string | undefined {
  if (!figures) return undefined;
  const rate = figures.isSampleRate ? ', 예시 공시이율' : '';
  return `예시 금액으로 보장되지 않음(기초율 버전 ${figures.basisVersion}${rate})`;
}

const RESULT_COLUMNS: ExportColumn<ListRow>[] = [
  { header: '행', kind: 'number', value: ({ row }) => row },
  { header: '이름', value: ({ name }) => name },
  { header: '결과', value: ({ status }) => STATUS_NAMES[status] },
  { header: '생년월일', kind: 'date', value: ({ terms }) => terms?.birthDate },
  { header: '성별', value: ({ terms }) => terms && SEX_LETTERS[terms.sex] },
  { header: '상품', value: (row) => planNames(row)?.product },
  { header: '보험종류', value: (row) => planNames(row)?.plan },
  { header: '계약일', kind: 'date', value: ({ terms }) => terms?.contractDate },
  { header: '보험기간', kind: 'number', value: ({ terms }) => terms?.termYears },
  { header: '납입기간', kind: 'number', value: ({ terms }) => terms?.paymentYears },
  figure('보험나이', 'insuranceAge'),
  figure('보험가입금액', 'sumInsured'),
  figure('기본보험료', 'basePremium'),
  figure('할인', 'discount'),
  figure('실납입보험료', 'premiumPayable'),
  figure('예시 시점(경과월수)', 'months'),
  figure('납입보험료 합계', 'premiumsPaid'),
  figure('환급금(최저보증이율)', 'guaranteedValue'),
  figure('환급금(현재 이율)', 'surrenderValue'),
  figure('환급률(현재 이율)', 'refundRatio', 'percent'),
  figure('연금 연액(현재 이율)', 'yearlyAnnuity'),
  figure('가정한 공시이율', 'declaredRate', 'percent'),
  {
    header: '사유',
    value: ({ violations }) =>
      violations
        .map(({ message, clause }) => (clause ? `${message} (사업방법서 ${clause})` : message))
        .join(' / '),
  },
  { header: '사유 코드', value: ({ violations }) => violations.map(({ code }) => code).join(' ') },
  { header: '비고', value: caveat },
];

export function exportResults(format: ExportFormat, rows: readonly ListRow[]): Promise<ExportFile> {
  return writeTable(format, RESULT_COLUMNS, rows, '일괄 설계 결과');
}
