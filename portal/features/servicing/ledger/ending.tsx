import { type ReactNode, useState } from 'react';
import { shortName } from '@/features/sales/quotes/wording';
import { graphql, useQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { Callout, QueryView, TextField } from '@/ui';
import { daysBetween } from '@shared/dates';
import { formatNumber, formatWon } from '@shared/format';
import type { ActionKind, ContractToEndQuery } from '@shared/generated/graphql';

const ContractToEnd = graphql(`
  query ContractToEnd($id: ID!) {
    contract(id: $id) {
      number
      product {
        name
      }
      parties {
        policyholder {
          name
        }
        insured {
          name
        }
      }
      milestones {
        date
        label
        surrenderValue
        morePremiums
      }
    }
  }
`);

type Ending = NonNullable<ContractToEndQuery['contract']>;

const ENDINGS: ActionKind[] = [
  'surrender',
  'claimDeath',
  'endForNonDisclosure',
  'withdrawApplication',
  'cancelForDefect',
  'convert',
];

export function isEnding(kind: ActionKind): boolean {
  return ENDINGS.includes(kind);
}

function Waiting({ milestones }: Ending): ReactNode {
  const { today } = useSession();
  if (milestones.length === 0) return null;
  return (
    <Callout tone="warning" title="유지하면 받을 수 있는 금액 (예시, 대출·세금을 빼기 전)">
      {milestones.map(({ date, label, surrenderValue, morePremiums }) => (
        <p key={date}>
          {date} ({formatNumber(daysBetween(today, date))}일 뒤) {label}:{' '}
          <strong>{formatWon(surrenderValue)}</strong>
          {morePremiums !== '0' && `, 더 낼 보험료 ${formatWon(morePremiums)}`}
        </p>
      ))}
    </Callout>
  );
}

/** Says whose contract ends and what they give up. An admin must type the name, which a stray Enter cannot do. */
export function EndingFields({
  contractId,
  kind,
  onConfirmed,
}: {
  contractId: string;
  kind: ActionKind;
  onConfirmed: (isConfirmed: boolean) => void;
}): ReactNode {
  const { isAdmin } = useSession();
  const [typed, setTyped] = useState('');
  return (
    <QueryView query={useQuery(ContractToEnd, { id: contractId })}>
      {({ contract }) => {
        if (!contract) return null;
        const { policyholder, insured } = contract.parties;
        const [role, name] =
          kind === 'claimDeath' ? ['피보험자', insured.name] : ['계약자', policyholder.name];
        return (
          <>
            {kind !== 'claimDeath' && <Waiting {...contract} />}
            <Callout
              tone="neutral"
              title={`${role} ${name} 님의 ${shortName(contract.product.name)} (${contract.number})`}
            />
            {isAdmin && (
              <TextField
                label={`확인을 위해 ${role} 이름을 입력하세요`}
                name="confirmation"
                required
                value={typed}
                onChange={(text) => {
                  setTyped(text);
                  onConfirmed(text.normalize('NFC').trim() === name);
                }}
              />
            )}
          </>
        );
      }}
    </QueryView>
  );
}
