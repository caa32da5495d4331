import { Target } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql, useLiveQuery } from '@/lib/graphql';
import {
  Button,
  ChoiceField,
  Clause,
  CountField,
  Dialog,
  FigureTile,
  FigureTiles,
  Form,
  Callout,
  QueryView,
  SubmitButton,
  WonField,
} from '@/ui';
import { formatWon } from '@shared/format';
import type { TargetInput, TermsInput } from '@shared/generated/graphql';
import type { Won } from '@shared/money';
import { AMOUNT_LABELS } from '../wording';
import { amountFieldOf, type Selection, type TermsFieldsProps } from './selection';

const SolveAmount = graphql(`
  query SolveAmount($terms: TermsInput!, $target: TargetInput!) {
    solve(terms: $terms, target: $target) {
      violations {
        message
        clause
        field
      }
      stoppedBy {
        message
        clause
      }
      quote {
        basePremium
        sumInsured
        premiumPayable
      }
    }
  }
`);

const GOAL_LABELS = { yearlyAnnuity: '연금 연액', monthlyBudget: '월 예산', surrenderValue: '해약환급금' };
type Goal = keyof typeof GOAL_LABELS;

function goalsOf({ plan }: Selection): [Goal, ...Goal[]] {
  if (plan.kind === 'ANNUITY') return ['yearlyAnnuity', 'surrenderValue'];
  if (plan.kind === 'WHOLE_LIFE') return ['monthlyBudget', 'surrenderValue'];
  return plan.singlePremium ? ['surrenderValue'] : ['surrenderValue', 'monthlyBudget'];
}

function targetOf(goal: Goal, amount: Won | undefined, years: number | undefined): TargetInput | undefined {
  if (!amount) return undefined;
  if (goal === 'yearlyAnnuity') return { yearlyAnnuity: amount };
  if (goal === 'monthlyBudget') return { monthlyBudget: amount };
  return years === undefined ? undefined : { surrenderValue: { months: years * 12, amount } };
}

function SolveForm({ selection, terms, onChange }: TermsFieldsProps & { terms: TermsInput }): ReactNode {
  const goals = goalsOf(selection);
  const [goal, setGoal] = useState(goals[0]);
  const [amount, setAmount] = useState<Won>();
  const [years, setYears] = useState<number | undefined>(terms.termYears ?? 10);
  const target = targetOf(goal, amount, years);
  const query = useLiveQuery(SolveAmount, target ? { terms, target } : null);
  const answer = query.isStale ? undefined : query.data?.solve;
  const field = amountFieldOf(selection);
  const found = answer?.quote?.[field];

  return (
    <Form
      violations={answer?.violations}
      onSubmit={() => onChange({ [selection.amountKind]: found })}
      actions={<SubmitButton disabled={!found}>이 금액으로 설계</SubmitButton>}
    >
      {goals.length > 1 && (
        <ChoiceField
          label="기준"
          options={goals.map((value) => ({ value, label: GOAL_LABELS[value] }))}
          value={goal}
          onChange={setGoal}
        />
      )}
      <WonField
        label={goal === 'monthlyBudget' ? '월 예산' : `목표 ${GOAL_LABELS[goal]}`}
        name="target"
        required
        placeholder="예: 50만, 1억"
        value={amount}
        onChange={setAmount}
      />
      {goal === 'surrenderValue' && (
        <CountField
          label="가입 후 경과기간"
          name="target.surrenderValue.months"
          unit="년"
          required
          value={years}
          onChange={setYears}
        />
      )}
      {target && (
        <QueryView query={query}>
          {({ solve: { quote, stoppedBy } }) =>
            quote && (
              <>
                <FigureTiles>
                  <FigureTile
                    primary
                    example
                    label={AMOUNT_LABELS[selection.amountKind]}
                    value={formatWon(quote[field])}
                    note={`실제 납입할 보험료 ${formatWon(quote.premiumPayable)}`}
                  />
                </FigureTiles>
                {stoppedBy && (
                  <Callout tone="warning">
                    {stoppedBy.message} <Clause clause={stoppedBy.clause} />
                  </Callout>
                )}
              </>
            )
          }
        </QueryView>
      )}
    </Form>
  );
}

/** Works the amount out from what the customer wants to get or can pay. `terms` lack the amount. */
export function SolveButton({
  selection,
  terms,
  onChange,
}: TermsFieldsProps & { terms: TermsInput | undefined }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button size="small" icon={Target} disabled={!terms} onClick={() => setOpen(true)}>
        목표 금액으로 찾기
      </Button>
      {isOpen && terms && (
        <Dialog
          title="목표 금액으로 찾기"
          description="지금의 이율이 이어진다고 보고, 가입 한도 안에서 찾습니다."
          onClose={() => setOpen(false)}
        >
          <SolveForm
            selection={selection}
            terms={terms}
            onChange={(change) => {
              onChange(change);
              setOpen(false);
            }}
          />
        </Dialog>
      )}
    </>
  );
}
