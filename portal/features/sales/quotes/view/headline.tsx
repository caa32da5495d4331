import type { ReactNode } from 'react';
import { FigureTile, FigureTiles } from '@/ui';
import { formatElapsed, formatPercent, formatWon } from '@shared/format';
import { describePayout, premiumLabel } from '../wording';
import { type IllustrationFigures, isPricedOnBasis, type QuoteFigures } from './figures';

interface HeadlineProps {
  quote: QuoteFigures;
  lead: IllustrationFigures;
}

function MainBenefit({ quote, lead: { annuity, rows } }: HeadlineProps): ReactNode {
  if (quote.terms.sumInsured) {
    return <FigureTile label="보험가입금액" value={formatWon(quote.sumInsured)} note="종신 사망보장" />;
  }
  if (annuity) {
    const label = `${quote.terms.annuity?.startAge}세부터 연금 연액`;
    return (
      <FigureTile
        label={label}
        example
        value={formatWon(annuity.yearlyAmount)}
        note={`${describePayout(annuity)} · 공시이율에 따라 변동`}
      />
    );
  }
  const last = rows.at(-1);
  return (
    last && (
      <FigureTile
        label="만기환급금"
        example
        value={formatWon(last.surrenderValue)}
        note={`환급률 ${formatPercent(last.refundRatio, 2)}`}
      />
    )
  );
}

/** What it costs, what it pays, and when it has paid for itself. */
export function Headline({ quote, lead }: HeadlineProps): ReactNode {
  const total = lead.rows.at(-1)?.premiumsPaid;
  const hasRiders = quote.riders.length > 0;
  const totalNote = total && `총 ${formatWon(total)}${hasRiders ? ' (특약 제외)' : ''}`;
  return (
    <FigureTiles>
      <FigureTile
        primary
        label={premiumLabel(quote.premiumCount)}
        example={isPricedOnBasis(quote.terms)}
        value={formatWon(quote.premiumPayable)}
        note={quote.premiumCount === 1 ? '가입할 때 한 번 납입' : totalNote}
      />
      <MainBenefit quote={quote} lead={lead} />
      <FigureTile
        label={hasRiders ? '주계약 원금 도달' : '원금 도달 시점'}
        example
        value={lead.breakEvenMonth ? formatElapsed(lead.breakEvenMonth) : '도달하지 않음'}
        note={lead.breakEvenMonth ? '환급률이 처음 100%가 되는 때' : '환급률이 끝까지 100% 미만'}
      />
    </FigureTiles>
  );
}
