import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card, DescriptionList, Stack } from '@/ui';
import { CHANNEL_NAMES } from '@shared/names';
import { SEX_NAMES } from '@shared/names';
import styles from '../contracts.module.css';
import { TermsCard } from '../terms-card';
import type { ContractDetails } from './contract-query';
import { DocumentsCard } from './documents-card';
import { HistoryCard } from './history-card';

function withRemark(text: string, remark: string | null | undefined): string {
  return remark ? `${text} (${remark})` : text;
}

function PartiesCard({ contract }: { contract: ContractDetails }): ReactNode {
  const { policyholder, insured, beneficiary, insuredConsented, guardianNames, soleGuardianReason } =
    contract.parties;
  const policyholderLink = (
    <>
      <Link href={`/customers/${contract.customerId}`} prefetch={false}>
        {policyholder.name}
      </Link>{' '}
      ({policyholder.birthDate})
    </>
  );
  return (
    <Card title="계약 관계자">
      <DescriptionList
        layout="rows"
        items={[
          { term: '계약자', value: policyholderLink },
          {
            term: '피보험자',
            value: `${insured.name} (${insured.birthDate}, ${SEX_NAMES[contract.savedQuote.terms.sex]})`,
          },
          insuredConsented && { term: '피보험자 동의', value: '서면 동의를 받음' },
          {
            term: '사망 시 수익자',
            value: beneficiary ? withRemark(beneficiary.name, beneficiary.relationship) : '법정상속인',
          },
          guardianNames.length > 0 && {
            term: '친권자',
            value: withRemark(guardianNames.join(', '), soleGuardianReason),
          },
          {
            term: '담당',
            value: withRemark(contract.owner.name, contract.channel && CHANNEL_NAMES[contract.channel]),
          },
        ]}
      />
    </Card>
  );
}

/** Terms, parties, documents and history. `children` follow the parties. */
export function ContractRecord({
  contract,
  children,
}: {
  contract: ContractDetails;
  children?: ReactNode;
}): ReactNode {
  const { savedQuote: saved, issuedOn, endDate, firstIndexYear: indexYear } = contract;
  const quoteLink = (
    <Link href={`/quotes/${saved.id}`} prefetch={false}>
      {saved.number}
    </Link>
  );
  return (
    <div className={styles.columns}>
      <Stack>
        <TermsCard
          title={issuedOn ? '가입 당시 조건' : '청약 조건'}
          saved={saved}
          more={[
            { term: '계약일', value: contract.contractDate },
            endDate && { term: saved.terms.annuity ? '연금개시일' : '만기일', value: endDate },
            indexYear && { term: '주가지수평가기간 시작일', value: indexYear.start },
            indexYear && { term: '청약 때 정한 연동이율', value: indexYear.description },
            issuedOn && { term: '청약번호', value: contract.applicationNumber },
            { term: '설계번호', value: quoteLink },
            { term: '기초율', value: `버전 ${contract.basisVersion}` },
          ]}
        />
        <PartiesCard contract={contract} />
        {children}
      </Stack>
      <Stack>
        <DocumentsCard contract={contract} />
        <HistoryCard history={contract.history} />
      </Stack>
    </div>
  );
}
