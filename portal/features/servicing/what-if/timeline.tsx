import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { detailsOf } from '@/features/servicing/ledger/action-draft';
import { describeCash } from '@/features/servicing/ledger/wording';
import {
  Button,
  Card,
  CountField,
  DateField,
  Grid,
  Muted,
  PercentField,
  Row,
  ViolationList,
  WonField,
} from '@/ui';
import { addMonths, wholeMonthsBetween } from '@shared/dates';
import { formatElapsed, formatWon } from '@shared/format';
import type { ActionKind, WhatIfAnswerFragment } from '@shared/generated/graphql';
import { dec } from '@shared/money';
import { inDateOrder, labelOf, type Step, STEP_LABELS, type Subject } from './trial';
import styles from './what-if.module.css';

type Outcome = WhatIfAnswerFragment['outcomes'][number];

interface StepProps {
  subject: Subject;
  step: Step;
  outcome?: Outcome;
  isStale: boolean;
  onChange: (change: Partial<Step>) => void;
  onRemove: () => void;
}

function amountLabel(kind: ActionKind, { planKind }: Subject): string {
  if (kind === 'reduce') return planKind === 'WHOLE_LIFE' ? '감액 후 가입금액' : '감액 후 보험료';
  return kind === 'setRegularTopUp' ? '월 금액' : '금액';
}

/** A 감액 names what is left, so going as far as allowed means its least amount. */
function MostAllowed({ step: { action }, outcome, isStale, onChange }: StepProps): ReactNode {
  const { min, max } = outcome?.allowance ?? {};
  if (!action?.amount || !min || !max) return null;
  const isBelow = action.kind === 'reduce' && dec(action.amount).lt(min);
  const amount = isBelow ? min : max;
  return (
    <Button size="small" disabled={isStale} onClick={() => onChange({ action: { ...action, amount } })}>
      {isBelow ? '최저' : '최대'} {formatWon(amount)}으로 바꾸기
    </Button>
  );
}

function StepItem(props: StepProps): ReactNode {
  const { subject, step, outcome, onChange, onRemove } = props;
  const { date, place, action, rate } = step;
  const label = labelOf(step);
  const cash = action?.kind === 'reduce' && outcome?.receipt && describeCash(outcome.receipt);
  return (
    <li className={styles.step} data-refused={Boolean(outcome?.violations.length)} aria-label={label}>
      <Row justify="space-between">
        <span>
          <strong>{label}</strong>{' '}
          <Muted>
            {place >= subject.contractDate &&
              `가입 후 ${formatElapsed(wholeMonthsBetween(subject.contractDate, place))}`}
          </Muted>
        </span>
        <Button size="small" variant="quiet" icon={X} aria-label={`${label} 지우기`} onClick={onRemove} />
      </Row>
      <Grid min={120} gap={2}>
        <DateField
          label="날짜"
          value={date}
          onChange={(next) => onChange({ date: next, place: next ?? place })}
        />
        {!action && (
          <PercentField label="바뀐 공시이율" value={rate} onChange={(next) => onChange({ rate: next })} />
        )}
        {action && detailsOf(action.kind).includes('amount') && (
          <WonField
            label={amountLabel(action.kind, subject)}
            value={action.amount ?? undefined}
            onChange={(amount) => onChange({ action: { ...action, amount } })}
          />
        )}
        {action?.kind === 'setRegularTopUpDay' && (
          <CountField
            label="납입기간 후 납입일"
            unit="일"
            value={action.day ?? undefined}
            onChange={(day) => onChange({ action: { ...action, day } })}
          />
        )}
      </Grid>
      {cash && <Muted>{cash}</Muted>}
      <ViolationList violations={outcome?.violations} />
      <MostAllowed {...props} />
    </li>
  );
}

interface TimelineProps {
  subject: Subject;
  steps: Step[];
  outcomes: Map<number, Outcome | undefined>;
  isStale: boolean;
  onChange: (steps: Step[]) => void;
}

/** The step that each of these changes or undoes must come first. */
const FOLLOWS: Partial<Record<ActionKind, ActionKind>> = {
  setRegularTopUpDay: 'setRegularTopUp',
  stopRegularTopUp: 'setRegularTopUp',
  repay: 'borrow',
};

export function Timeline({ subject, steps, outcomes, isStale, onChange }: TimelineProps): ReactNode {
  const ordered = inDateOrder(steps);
  const kinds = (Object.keys(STEP_LABELS) as ActionKind[]).filter(
    (kind) =>
      subject.isContract || !FOLLOWS[kind] || steps.some(({ action }) => action?.kind === FOLLOWS[kind]),
  );

  function add(kind?: ActionKind): void {
    const date = addMonths(ordered.at(-1)?.place ?? subject.start, 12);
    const key = Math.max(0, ...steps.map((step) => step.key)) + 1;
    onChange([...steps, { key, date, place: date, action: kind && { kind } }]);
  }

  return (
    <Card title="앞으로 할 일" description="거래를 더하고 날짜와 금액을 적으면 그래프에 바로 반영됩니다.">
      {ordered.length > 0 && (
        <ol className={styles.timeline}>
          {ordered.map((step) => (
            <StepItem
              key={step.key}
              subject={subject}
              step={step}
              outcome={outcomes.get(step.key)}
              isStale={isStale}
              onChange={(change) =>
                onChange(steps.map((each) => (each === step ? { ...step, ...change } : each)))
              }
              onRemove={() => onChange(steps.filter((each) => each !== step))}
            />
          ))}
        </ol>
      )}
      <Row>
        {kinds.map((kind) => (
          <Button key={kind} size="small" icon={Plus} onClick={() => add(kind)}>
            {STEP_LABELS[kind]}
          </Button>
        ))}
        {subject.planKind !== 'WHOLE_LIFE' && (
          <Button size="small" icon={Plus} onClick={() => add()}>
            이율 변경
          </Button>
        )}
      </Row>
    </Card>
  );
}
