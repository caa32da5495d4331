import { formatElapsed, formatPercent, formatWon } from '../../../../shared/format';
import type { ChargePeriod } from '../../../engine/model/quote';
import { tableSection } from '../../../platform/pdf/blocks';
import type { Sheet } from '../../../platform/pdf/sheet';
import type { Column } from '../../../platform/pdf/table';
import type { PrintableQuote } from './printable-quote';
import { wonRange } from './terms-wording';

export function chargesSection(sheet: Sheet, { charges }: PrintableQuote): void {
  const columns: Column[] = [
    { title: '기간', width: 1.1, isLabel: true },
    { title: '계약체결비용', width: 1, align: 'right' },
    { title: '계약관리비용', width: 1, align: 'right' },
    { title: '위험보험료', width: 1.5, align: 'right' },
  ];
  const rows = charges.periods.map((period) => ({
    cells: [
      monthsOf(period),
      formatWon(period.acquisition),
      formatWon(period.maintenance),
      wonRange(period.riskPremiumMin, period.riskPremiumMax),
    ],
  }));
  tableSection(sheet, '사업비와 위험보험료', { columns, rows }, '예시 · 매월 차감하는 금액', [
    '위험보험료는 나이에 따라 달라지므로 그 기간의 가장 적은 금액과 가장 많은 금액을 적었습니다.',
    ...(charges.topUpCharge
      ? [`추가납입보험료에서는 ${formatPercent(charges.topUpCharge)}를 비용으로 뗍니다.`]
      : []),
    ...(charges.surrenderCharges.length === 0 ? ['이 계약에는 해약공제가 없습니다.'] : []),
  ]);
  if (charges.surrenderCharges.length === 0) return;

  const deductions = {
    columns: [
      { title: '해지 시점', width: 1, isLabel: true },
      ...charges.surrenderCharges.map(({ months }): Column => ({
        title: months ? formatElapsed(months) : '가입 직후',
        width: 1,
        align: 'right',
      })),
    ],
    rows: [{ cells: ['공제액', ...charges.surrenderCharges.map(({ amount }) => formatWon(amount))] }],
  };
  tableSection(sheet, '해약공제', deductions, '예시 · 해지할 때 적립액에서 빼는 금액');
}

function monthsOf({ fromMonth, toMonth }: ChargePeriod): string {
  return fromMonth === toMonth ? `${fromMonth}개월째` : `${fromMonth}~${toMonth}개월째`;
}
