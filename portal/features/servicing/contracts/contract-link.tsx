import Link from 'next/link';
import type { ReactNode } from 'react';
import { graphql } from '@/lib/graphql';
import { Muted, Stack } from '@/ui';
import type { NamedContractFragment } from '@shared/generated/graphql';

graphql(`
  fragment NamedContract on Contract {
    id
    number
    parties {
      policyholder {
        name
      }
    }
  }
`);

export function ContractLink({ contract }: { contract?: NamedContractFragment | null }): ReactNode {
  if (!contract) return <Muted>계약 미지정</Muted>;
  return (
    <Stack gap={1}>
      <span>{contract.parties.policyholder.name}</span>
      <Link href={`/contracts/${contract.id}`} prefetch={false}>
        {contract.number}
      </Link>
    </Stack>
  );
}
