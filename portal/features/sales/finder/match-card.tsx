import type { ReactNode } from 'react';
import { describePeriods, premiumLabel, shortName } from '@/features/sales/quotes/wording';
import { Button, Card, Checkbox, Clause, type Description, DescriptionList, Muted, Row } from '@/ui';
import { formatElapsed, formatPercent, formatWon } from '@shared/format';
import styles from './finder.module.css';
import type { OpenMatch } from './matches';

const SHOWN_MONTHS = 120;

function figuresOf({ plan, quote }: OpenMatch): (Description | false | null | undefined)[] {
  const lead = quote.illustrations.find(({ scenario }) => scenario === 'CURRENT' || scenario === 'FIXED');
  const row = lead?.rows.findLast(({ months }) => months <= SHOWN_MONTHS);
  const isWholeLife = plan.kind === 'WHOLE_LIFE';
  return [
    { term: '가입 조건', value: describePeriods(quote.terms) },
    { term: premiumLabel(quote.premiumCount), value: formatWon(quote.premiumPayable), example: isWholeLife },
    isWholeLife && { term: '보험가입금액', value: formatWon(quote.sumInsured) },
    lead?.annuity && {
      term: `${quote.terms.annuity?.startAge}세부터 연금`,
      value: `연 ${formatWon(lead.annuity.yearlyAmount)}`,
      example: true,
    },
    row && {
      term: `${formatElapsed(row.months)} 뒤 환급금`,
      value: formatWon(row.surrenderValue),
      example: true,
    },
    row && {
      term: lead?.indexRate ? `환급률(지수연동 ${formatPercent(lead.indexRate)})` : '환급률',
      value: formatPercent(row.refundRatio, 2),
      example: true,
    },
  ];
}

interface MatchCardProps {
  match: OpenMatch;
  isCompared: boolean;
  canCompare: boolean;
  onCompare: (isCompared: boolean) => void;
  onQuote: () => void;
}

export function MatchCard({ match, isCompared, canCompare, onCompare, onQuote }: MatchCardProps): ReactNode {
  const { product, plan, quote, stoppedBy } = match;
  const reduced = quote.notices.find(({ code }) => code === 'REDUCED_SURRENDER');
  return (
    <Card className={styles.match} title={shortName(product.name)} description={plan.name}>
      <DescriptionList layout="rows" items={figuresOf(match)} />
      {reduced && <Muted>저축이 아닌 보장성 보험이며, {reduced.title}.</Muted>}
      {stoppedBy && (
        <Muted>
          {stoppedBy.message} <Clause clause={stoppedBy.clause} />
        </Muted>
      )}
      {!product.openToCaller && (
        <Muted>
          설계와 비교는 되지만 내 판매채널로는 청약할 수 없습니다. <Clause clause={product.channelsClause} />
        </Muted>
      )}
      <Row justify="space-between" className={styles.actions}>
        <Checkbox
          label="비교에 담기"
          checked={isCompared}
          disabled={!isCompared && !canCompare}
          onChange={onCompare}
        />
        <Button size="small" onClick={onQuote}>
          이 조건으로 설계
        </Button>
      </Row>
    </Card>
  );
}
