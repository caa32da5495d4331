import { FORM_LABELS, MONTHS_SHOWN_AFTER_CLIFF } from '../../../../shared/confirmation';
import { formatElapsed, formatWon } from '../../../../shared/format';
import type { SurrenderComparison } from '../../../engine/model/quote';
import { heading } from '../../../platform/pdf/blocks';
import { lineChart } from '../../../platform/pdf/line-chart';
import type { Sheet } from '../../../platform/pdf/sheet';
import type { Column, Table } from '../../../platform/pdf/table';
import { COLOR } from '../../../platform/pdf/theme';
import { PREMIUMS_PAID, premiumsPaidSeries, REFUND_RATIO, SURRENDER_VALUE } from './illustration-sections';
import type { PrintableQuote } from './printable-quote';

const MEASURES = [PREMIUMS_PAID, SURRENDER_VALUE, REFUND_RATIO];
const CHART_HEIGHT = 230;

export function premiumComparison({ reducedPremium, standardPremium }: SurrenderComparison): Table {
  return {
    columns: [
      { title: '구분', width: 4.4, align: 'center' },
      { title: FORM_LABELS.reduced, width: 17.2, align: 'center' },
      { title: FORM_LABELS.standard, width: 17.2, align: 'center' },
    ],
    rows: [{ cells: ['보험료', formatWon(reducedPremium), formatWon(standardPremium)] }],
    padding: 2,
  };
}

export function surrenderComparison({ rows }: SurrenderComparison): Table {
  return {
    columns: [
      { title: '경과기간', width: 4.4, align: 'center' },
      ...[FORM_LABELS.reduced, FORM_LABELS.standard].flatMap((group) =>
        MEASURES.map(({ title, width }): Column => ({ title, width, group, align: 'right' })),
      ),
    ],
    rows: rows.map(({ years, reduced, standard }) => ({
      cells: [`${years}년`, ...[reduced, standard].flatMap((row) => MEASURES.map((each) => each.of(row)))],
    })),
    padding: 1.4,
  };
}

/** The step in the surrender value on the day the pay period ends. */
export function cliffSection(sheet: Sheet, quote: PrintableQuote): void {
  const reduced = quote.illustrations[0]?.monthly;
  const standard = quote.standardIllustration?.monthly;
  if (!reduced || !standard) return;
  const paidUp = quote.premiumCount;
  const shown = (amounts: string[]): string[] => amounts.slice(0, paidUp + MONTHS_SHOWN_AFTER_CLIFF + 1);
  const mark = (month: number): { month: number; amount: string; label: string } => {
    const amount = reduced.surrenderValue[month] ?? '0';
    return { month, amount, label: `${formatElapsed(month)} ${formatWon(amount)}` };
  };

  heading(sheet, '납입기간이 끝나기 전과 후의 해약환급금', CHART_HEIGHT, '예시');
  lineChart(sheet, {
    height: CHART_HEIGHT,
    shaded: { toMonth: paidUp, label: '보험료 납입기간 중' },
    series: [
      premiumsPaidSeries(shown(reduced.premiumsPaid), '납입보험료 (50%지급형)'),
      {
        label: FORM_LABELS.standard,
        color: COLOR.green,
        dash: [5, 2],
        amounts: shown(standard.surrenderValue),
      },
      { label: FORM_LABELS.reduced, color: COLOR.brand, amounts: shown(reduced.surrenderValue) },
    ],
    marks: [mark(paidUp - 1), mark(paidUp)],
  });
}
