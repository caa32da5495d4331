import type { ReactNode } from 'react';
import { graphql, useLiveQuery } from '@/lib/graphql';
import { Card, Grid, PercentField, QueryView, Split, Stack, ViolationList } from '@/ui';
import { OutcomeCard } from './outcome-card';
import { Timeline } from './timeline';
import { playable, type Subject, toVariables, type Trial } from './trial';
import styles from './what-if.module.css';

graphql(`
  fragment WhatIfRow on IllustrationRow {
    premiumsPaid
    withdrawn
    partSurrendered
    refundRatio
    accountValue
    surrenderValue
    deathBenefit
    loanBalance
  }
`);

graphql(`
  fragment WhatIfAnswer on WhatIfResult {
    violations {
      message
      clause
    }
    outcomes {
      violations {
        message
        clause
      }
      receipt {
        received
        paidOut
      }
      allowance {
        min
        max
      }
    }
    plain {
      declaredRate
      annuity {
        yearlyAmount
      }
    }
    illustration {
      annuity {
        yearlyAmount
      }
    }
    points {
      months
      plain {
        ...WhatIfRow
      }
      changed {
        ...WhatIfRow
      }
    }
  }
`);

const WhatIf = graphql(`
  query WhatIf(
    $id: ID!
    $isContract: Boolean!
    $scenario: ScenarioInput
    $transactions: [TransactionInput!]
  ) {
    savedQuote(id: $id) @skip(if: $isContract) {
      whatIf(scenario: $scenario, transactions: $transactions) {
        ...WhatIfAnswer
      }
    }
    contract(id: $id) @include(if: $isContract) {
      whatIf(scenario: $scenario, transactions: $transactions) {
        ...WhatIfAnswer
      }
    }
  }
`);

interface WorkbenchProps {
  subject: Subject;
  trial: Trial;
  onChange: (trial: Trial) => void;
  /** Follows the chart. */
  children?: ReactNode;
}

function RatesCard({ subject, trial, onChange }: WorkbenchProps): ReactNode {
  return (
    <Card
      title="이율 가정"
      description={subject.isContract && '내일부터 적용합니다. 지난 이자는 바뀌지 않습니다.'}
    >
      <Grid min={130}>
        <PercentField
          label="공시이율"
          placeholder="지금 그대로"
          value={trial.declaredRate}
          onChange={(declaredRate) => onChange({ ...trial, declaredRate })}
        />
        {subject.planKind === 'INDEX_SAVINGS' && (
          <PercentField
            label="주가지수연동이율"
            placeholder="0"
            value={trial.indexRate}
            onChange={(indexRate) => onChange({ ...trial, indexRate })}
          />
        )}
      </Grid>
    </Card>
  );
}

export function Workbench({ children, ...props }: WorkbenchProps): ReactNode {
  const { subject, trial, onChange } = props;
  const query = useLiveQuery(WhatIf, {
    id: subject.id,
    isContract: subject.isContract,
    ...toVariables(trial),
  });
  const answer = (query.data?.contract ?? query.data?.savedQuote)?.whatIf;
  const played = playable(trial).map(({ step }) => step);
  // An answer to earlier input may stay up, dimmed, only while it still lines up with the steps.
  const outcomes = new Map(
    answer?.outcomes.length === played.length ? played.map(({ key }, at) => [key, answer.outcomes[at]]) : [],
  );
  const accepted = trial.steps
    .filter(({ key, rate }) => rate || outcomes.get(key)?.violations.length === 0)
    .map((step) => ({ ...step, paidOut: outcomes.get(step.key)?.receipt?.paidOut }));

  const aside = (
    <>
      <Timeline
        subject={subject}
        steps={trial.steps}
        outcomes={outcomes}
        isStale={query.isStale}
        onChange={(steps) => onChange({ ...trial, steps })}
      />
      {subject.planKind !== 'WHOLE_LIFE' && <RatesCard {...props} />}
    </>
  );
  return (
    <Split aside={aside}>
      <Stack className={styles.outcome}>
        <QueryView query={query}>
          {() =>
            answer?.points.length ? (
              <OutcomeCard subject={subject} answer={answer} steps={accepted} />
            ) : (
              <ViolationList title="계산할 수 없습니다" violations={answer?.violations} />
            )
          }
        </QueryView>
        {children}
      </Stack>
    </Split>
  );
}
