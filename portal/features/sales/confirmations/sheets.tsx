import type { ReactNode } from 'react';
import { FigureTile, FigureTiles, formatWonTick, LineChart, Muted, yearTicks } from '@/ui';
import {
  ARREARS_NOTE,
  type ConfirmationWording,
  FORM_LABELS,
  MONTHS_SHOWN_AFTER_CLIFF,
} from '@shared/confirmation';
import { formatElapsed, formatPercent, formatWon, formatWonInWords } from '@shared/format';
import { SEX_NAMES } from '@shared/names';
import { ComparisonTables } from './comparison-tables';
import type { ConfirmationForm, FormQuote } from './operations';
import styles from './sheet.module.css';

/** One leaf of the form, which reads as paper does. */
export function Sheet({
  step,
  title,
  children,
}: {
  step: string;
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section className={styles.sheet}>
      <header>
        <span>{step}</span>
        <h2>{title}</h2>
      </header>
      {children}
    </section>
  );
}

export function ReferenceSheet({
  form,
  wording,
}: {
  form: ConfirmationForm;
  wording: ConfirmationWording;
}): ReactNode {
  return (
    <Sheet step="1 / 3" title={wording.title}>
      <p className={styles.preamble}>{wording.preamble}</p>
      <div className={styles.statement}>
        <strong>{wording.productNotice}</strong>
        <p>{wording.payPeriodDefinition}</p>
      </div>
      <div>
        <h3>{FORM_LABELS.comparison}</h3>
        <Muted>{FORM_LABELS.referenceCase}</Muted>
      </div>
      <ComparisonTables subject="기준 조건의" comparison={form.referenceComparison} />
      <Muted>※ {wording.ratioNote}</Muted>
    </Sheet>
  );
}

export function OwnSheet({ saved }: { saved: FormQuote }): ReactNode {
  const { comparison, premiumCount } = saved.quote;
  const terms = [
    `피보험자 ${saved.insured.name}`,
    SEX_NAMES[saved.terms.sex],
    `${saved.insuranceAge}세`,
    `${formatElapsed(premiumCount)}납`,
    '월납',
    `보험가입금액 ${formatWonInWords(saved.sumInsured)}`,
  ];
  return (
    <Sheet step="2 / 3" title={`${saved.policyholder.name} 님의 가입 조건으로 본 비교`}>
      <p className={styles.terms}>
        {saved.plan.name}
        <br />
        {terms.join(', ')}
      </p>
      {comparison && <ComparisonTables subject="고객님 조건의" comparison={comparison} />}
      <Cliff quote={saved.quote} />
      <Muted>※ {ARREARS_NOTE}</Muted>
    </Sheet>
  );
}

/** The step in the surrender value on the day the pay period ends. */
function Cliff({ quote }: Pick<FormQuote, 'quote'>): ReactNode {
  const paidUp = quote.premiumCount;
  const lastMonth = paidUp + MONTHS_SHOWN_AFTER_CLIFF;
  const isShown = ({ months }: { months: number }): boolean => months <= lastMonth;
  const reduced = quote.illustrations[0]?.chartRows.filter(isShown) ?? [];
  const standard = quote.standardIllustration?.chartRows.filter(isShown) ?? [];
  const edges = reduced.filter(({ months }) => months === paidUp - 1 || months === paidUp);

  return (
    <>
      <h3>납입기간이 끝나기 전과 후의 해약환급금</h3>
      <FigureTiles>
        {edges.map(({ months, surrenderValue, refundRatio }) => (
          <FigureTile
            key={months}
            example
            primary={months === paidUp}
            label={`${months < paidUp ? '끝나기 한 달 전' : '끝난 직후'}(${formatElapsed(months)})에 해지하면`}
            value={formatWon(surrenderValue)}
            note={`낸 보험료의 ${formatPercent(refundRatio, 2)}`}
          />
        ))}
      </FigureTiles>
      <LineChart
        label="납입기간이 끝날 때 크게 오르는 해약환급금"
        xLabel="경과기간"
        series={[
          {
            name: FORM_LABELS.reduced,
            points: reduced.map((row) => ({ x: row.months, y: row.surrenderValue })),
          },
          {
            name: FORM_LABELS.standard,
            points: standard.map((row) => ({ x: row.months, y: row.surrenderValue })),
          },
          {
            name: '납입보험료 (50%지급형)',
            reference: true,
            points: reduced.map((row) => ({ x: row.months, y: row.premiumsPaid })),
          },
        ]}
        markers={[{ x: paidUp, label: '납입기간 끝' }]}
        xTicks={yearTicks(lastMonth)}
        formatX={(months) => (months === 0 ? '가입' : formatElapsed(months))}
        formatY={formatWon}
        formatYTick={formatWonTick}
      />
    </>
  );
}
