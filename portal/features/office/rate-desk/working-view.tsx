import type { ReactNode } from 'react';
import type { Series } from '@/features/pricing/rates/series';
import { graphql } from '@/lib/graphql';
import { Clause, DataTable, Muted, Stack } from '@/ui';
import { formatNumber, formatPercent } from '@shared/format';
import type { FigureUnit, RateWorkingFragment } from '@shared/generated/graphql';
import { dec, Decimal } from '@shared/money';

graphql(`
  fragment RateWorking on RateWorking {
    baseRate
    minRate
    maxRate
    steps {
      label
      expression
      value
      unit
      clause
    }
  }
`);

export function baseNameOf({ series }: Pick<Series, 'series'>): string {
  return series === 'INDEX_PERIOD' ? '특별계정 운용자산수익률' : '공시기준이율';
}

/** Rounded for reading: the server works with every digit. */
export function formatFigure(value: string, unit: FigureUnit): string {
  if (unit === 'RATE') return formatPercent(dec(value).toDecimalPlaces(8, Decimal.ROUND_HALF_UP), 2);
  return unit === 'WON' ? `${formatNumber(dec(value).toDecimalPlaces(2))}원` : `${value}년`;
}

/** Rounded inwards, so that both ends can themselves be published. */
export function describeBounds({ minRate, maxRate }: RateWorkingFragment): string {
  const least = minRate && formatPercent(dec(minRate).toDecimalPlaces(6, Decimal.ROUND_CEIL), 2);
  const most = maxRate && formatPercent(dec(maxRate).toDecimalPlaces(6, Decimal.ROUND_FLOOR), 2);
  if (!least) return '한도 없음';
  if (!most) return `${least} 이상`;
  return least === most ? least : `${least} ~ ${most}`;
}

export function StepsTable({ working }: { working: RateWorkingFragment }): ReactNode {
  return (
    <DataTable
      caption="산출 과정"
      phone="cards"
      rows={working.steps}
      columns={[
        { header: '항목', cell: ({ label }) => label },
        {
          header: '계산',
          wrap: true,
          cell: ({ expression, clause }) => (
            <Stack gap={1}>
              <Muted>{expression}</Muted>
              <span>
                <Clause clause={clause} />
              </span>
            </Stack>
          ),
        },
        { header: '값', numeric: true, strong: true, cell: ({ value, unit }) => formatFigure(value, unit) },
      ]}
    />
  );
}
