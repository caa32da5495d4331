import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { shortName } from '@/features/sales/quotes/wording';
import { graphql, useLiveQuery, useMutation } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { useDraft } from '@/lib/use-draft';
import { useIdempotencyKey } from '@/lib/use-idempotency-key';
import {
  Card,
  DateField,
  Form,
  Muted,
  QueryView,
  SelectField,
  type ShownViolation,
  Stack,
  SubmitButton,
  TextArea,
  useToast,
} from '@/ui';
import type { ApplicationCheckKind, ReturnedApplicationFragment } from '@shared/generated/graphql';
import styles from '../contracts.module.css';
import { StatusCallout } from '../detail/status-callout';
import { TermsCard } from '../terms-card';
import { type ApplicableQuote, type ApplicationDraft, draftFor, partiesInput } from './application-draft';
import { ChecksCard } from './checks-card';
import { choiceToSend, IndexChoiceFields } from './index-choice-fields';
import { BeneficiaryFields, ConsentField, GuardianFields } from './party-fields';

const ApplicationChecks = graphql(`
  query ApplicationChecks($id: ID!, $contractDate: LocalDate) {
    savedQuote(id: $id) {
      applicationChecks(contractDate: $contractDate) {
        ...RuleCheck
      }
      firstIndexYear(contractDate: $contractDate) {
        start
        suspended
        participations
      }
    }
  }
`);

const SubmitApplication = graphql(`
  mutation SubmitApplication($input: SubmitApplicationInput!) {
    submitApplication(input: $input) {
      violations {
        message
        clause
        field
      }
      contract {
        id
      }
    }
  }
`);

/** The rules that the form's own fields satisfy. */
const ANSWERED_HERE: ApplicationCheckKind[] = ['GUARDIANS', 'CONSENT', 'INDEX_CHOICE'];

interface ApplicationFormProps {
  saved: ApplicableQuote;
  /** The returned applications that this quote could correct. */
  returned: ReturnedApplicationFragment[];
}

function Party({ name, birthDate }: { name: string; birthDate: string }): ReactNode {
  return (
    <>
      {name}
      <br />
      <Muted>{birthDate}</Muted>
    </>
  );
}

export function ApplicationForm({ saved, returned }: ApplicationFormProps): ReactNode {
  const { isAdmin } = useSession();
  const router = useRouter();
  const toast = useToast();
  const submit = useMutation(SubmitApplication);
  const [idempotencyKey, renewKey] = useIdempotencyKey();
  const likeliest = returned.find(
    ({ customerId, product }) => customerId === saved.customer.id && product.code === saved.product.code,
  );
  const [draft, setDraft, discardDraft] = useDraft(
    `application:${saved.id}:${saved.contract?.revision}`,
    draftFor(saved, likeliest),
  );
  const change = (fields: Partial<ApplicationDraft>): void => setDraft((now) => ({ ...now, ...fields }));
  const corrected = returned.find(({ id }) => id === draft.contractId);
  const contractDate = isAdmin ? draft.contractDate : undefined;

  const checksQuery = useLiveQuery(ApplicationChecks, { id: saved.id, contractDate });
  const allChecks = checksQuery.data?.savedQuote?.applicationChecks ?? [];
  const indexOffer = checksQuery.data?.savedQuote?.firstIndexYear;
  const unmet = allChecks.filter(({ violations }) => violations.length > 0).map(({ kind }) => kind);
  const needs = { guardians: unmet.includes('GUARDIANS'), consent: unmet.includes('CONSENT') };
  const isBlocked = unmet.some((kind) => !ANSWERED_HERE.includes(kind));
  const signedGuardians = saved.confirmationForm?.signing?.guardianNames ?? [];

  function correct(contractId?: string): void {
    setDraft(
      draftFor(
        saved,
        returned.find(({ id }) => id === contractId),
      ),
    );
  }

  async function apply(): Promise<ShownViolation[]> {
    const details = {
      contractId: corrected?.id,
      contractDate,
      indexChoice: choiceToSend(indexOffer, draft.indexChoice),
      note: draft.note,
      ...partiesInput(draft, needs),
    };
    const { violations, contract } = (
      await submit({ input: { ...details, savedQuoteId: saved.id, idempotencyKey } })
    ).submitApplication;
    if (contract) {
      discardDraft();
      toast('청약을 접수했습니다.');
      router.push(`/contracts/${contract.id}`);
    } else {
      renewKey();
    }
    return violations;
  }

  const actions = (
    <>
      {isBlocked && <Muted>청약 전 점검에서 걸린 항목을 먼저 해결해 주세요.</Muted>}
      <SubmitButton disabled={isBlocked || !checksQuery.data}>
        {corrected ? '보완해서 다시 접수' : '청약 접수'}
      </SubmitButton>
    </>
  );

  return (
    <div className={styles.columns} data-blocked={isBlocked}>
      <Stack>
        {corrected && <StatusCallout status="RETURNED" statusReason={corrected.statusReason} />}
        <TermsCard
          title="청약 조건"
          saved={saved}
          more={[
            {
              term: '계약자',
              value: <Party name={saved.policyholder.name} birthDate={saved.policyholder.birthDate} />,
            },
            {
              term: '피보험자',
              value: saved.insuresAnother ? (
                <Party name={saved.insured.name} birthDate={saved.terms.birthDate} />
              ) : (
                '계약자 본인'
              ),
            },
            signedGuardians.length > 0 && {
              term: '확인서에 서명한 친권자',
              value: signedGuardians.join(', '),
            },
          ]}
        />
        <Card title="청약 정보">
          <Form label="청약" onSubmit={apply} actions={actions}>
            {!saved.contract && returned.length > 0 && (
              <SelectField
                label="청약 구분"
                hint="보완 요청을 받은 청약을 고르면 그 청약의 조건을 이 설계로 바꿔 다시 접수합니다."
                placeholder="새 청약"
                options={returned.map(({ id, number, parties, product }) => ({
                  value: id,
                  label: `${number} 보완 · ${parties.policyholder.name} · ${shortName(product.name)}`,
                }))}
                value={corrected?.id}
                onChange={correct}
                onClear={correct}
              />
            )}
            {isAdmin && (
              <DateField
                label="계약일 (선택)"
                name="contractDate"
                hint="지난 계약을 입력할 때에만 실제 계약일을 적습니다."
                value={draft.contractDate}
                onChange={(date) => change({ contractDate: date })}
              />
            )}
            {indexOffer && (
              <IndexChoiceFields
                offer={indexOffer}
                chosen={draft.indexChoice}
                onChange={(indexChoice) => change({ indexChoice })}
              />
            )}
            <BeneficiaryFields draft={draft} change={change} />
            {needs.guardians && <GuardianFields draft={draft} change={change} />}
            {needs.consent && <ConsentField draft={draft} change={change} insuredName={saved.insured.name} />}
            <TextArea
              label="심사자에게 전할 말 (선택)"
              name="note"
              value={draft.note}
              onChange={(note) => change({ note })}
            />
          </Form>
        </Card>
      </Stack>
      <QueryView query={checksQuery}>
        {() => (
          <ChecksCard
            savedQuoteId={saved.id}
            checks={allChecks.filter(({ kind }) => !ANSWERED_HERE.includes(kind))}
          />
        )}
      </QueryView>
    </div>
  );
}
