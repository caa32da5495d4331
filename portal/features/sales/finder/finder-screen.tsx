'use client';

import { Compass } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { type Dispatch, type ReactNode, type SetStateAction, useState } from 'react';
import { CustomerPicker } from '@/features/sales/quotes/editor/customer-picker';
import { insuredOf, type PartiesDraft, partiesOfCustomer } from '@/features/sales/quotes/editor/quote-draft';
import { graphql, useFreshQuery, useLiveQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { useDraft } from '@/lib/use-draft';
import {
  BirthDateField,
  Card,
  ChoiceField,
  EmptyState,
  Grid,
  optionsOf,
  Page,
  QueryView,
  ViolationList,
  WonField,
} from '@/ui';
import { insuranceAge } from '@shared/age';
import type { Won } from '@shared/money';
import { SEX_NAMES } from '@shared/names';
import { FinderResults } from './finder-results';
import { FindPlans } from './matches';

const CustomerToMatch = graphql(`
  query CustomerToMatch($id: ID!) {
    customer(id: $id) {
      id
      name
      birthDate
      sex
    }
  }
`);

const NOBODY: PartiesDraft = { name: '' };

interface FinderProps {
  parties: PartiesDraft;
  setParties: Dispatch<SetStateAction<PartiesDraft>>;
}

function Finder({ parties, setParties }: FinderProps): ReactNode {
  const { today } = useSession();
  const [budget, setBudget] = useDraft<{ monthlyBudget?: Won; lumpSum?: Won }>('finder-budget', {});
  const insured = insuredOf(parties);
  const input = insured && (budget.monthlyBudget ?? budget.lumpSum) && { ...insured, ...budget };
  const query = useLiveQuery(FindPlans, input ? { input } : null);
  const { birthDate, customer } = parties;
  // Another birth date is another person, who must not be quoted under the loaded customer's name.
  const person = customer?.birthDate === birthDate ? parties : { ...parties, ...NOBODY, customer: undefined };

  return (
    <Page
      title="상품 찾기"
      description="생년월일, 성별, 예산만으로 가입할 수 있는 상품을 모두 찾습니다."
      actions={<CustomerPicker onPick={(picked) => setParties(partiesOfCustomer(picked))} />}
    >
      <Card>
        <Grid min={230}>
          <BirthDateField
            label="생년월일"
            hint={
              birthDate &&
              `${person.name && `${person.name} 님 · `}보험나이 ${insuranceAge(birthDate, today)}세`
            }
            value={birthDate}
            onChange={(date) => setParties((last) => ({ ...last, birthDate: date }))}
            onSex={(sex) => setParties((last) => ({ ...last, sex }))}
          />
          <ChoiceField
            label="성별"
            options={optionsOf(SEX_NAMES)}
            value={parties.sex}
            onChange={(sex) => setParties({ ...parties, sex })}
          />
          <WonField
            label="월 예산"
            placeholder="예: 30만"
            value={budget.monthlyBudget}
            onChange={(monthlyBudget) => setBudget({ ...budget, monthlyBudget })}
          />
          <WonField
            label="목돈 (선택)"
            placeholder="예: 3천만"
            hint="일시납 상품용"
            value={budget.lumpSum}
            onChange={(lumpSum) => setBudget({ ...budget, lumpSum })}
          />
        </Grid>
      </Card>
      {input ? (
        <QueryView query={query}>
          {({ findPlans: { matches, violations } }) =>
            matches ? (
              <FinderResults matches={matches} parties={person} />
            ) : (
              <ViolationList violations={violations} />
            )
          }
        </QueryView>
      ) : (
        <Card>
          <EmptyState title="생년월일, 성별, 예산을 입력해 주세요" icon={Compass}>
            가입할 수 있는 상품은 예산에 맞춘 설계와 함께, 나머지는 이유와 함께 보여 드립니다.
          </EmptyState>
        </Card>
      )}
    </Page>
  );
}

function ForAnyone(): ReactNode {
  const [parties, setParties] = useDraft('finder-person', NOBODY);
  return <Finder parties={parties} setParties={setParties} />;
}

function StartingWith({ initial }: { initial: PartiesDraft }): ReactNode {
  const [parties, setParties] = useState(initial);
  return <Finder parties={parties} setParties={setParties} />;
}

function ForCustomer({ id }: { id: string }): ReactNode {
  return (
    <QueryView query={useFreshQuery(CustomerToMatch, { id })}>
      {({ customer }) => <StartingWith initial={customer ? partiesOfCustomer(customer) : NOBODY} />}
    </QueryView>
  );
}

export function FinderScreen(): ReactNode {
  const id = useSearchParams().get('customerId');
  return id ? <ForCustomer key={id} id={id} /> : <ForAnyone />;
}
