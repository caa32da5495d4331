import { ArrowRight, BadgeCheck, FileText } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { DescriptionList, LinkButton, Muted, Row } from '@/ui';
import { type ConfirmationWording, FORM_LABELS } from '@shared/confirmation';
import { formatInstant } from '@shared/instants';
import type { ConfirmationForm, Signing } from './operations';
import styles from './sheet.module.css';

interface Props {
  savedQuoteId: string;
  form: ConfirmationForm;
  signing: Signing;
}

export function SignedSummary({ savedQuoteId, form, signing }: Props): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that led here was at the foot of a long page, and is gone.
  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, []);
  const isPaper = signing.method === 'PAPER';

  return (
    <section className={styles.signed}>
      <h2 ref={heading} tabIndex={-1}>
        <BadgeCheck size={28} /> 서명을 마쳤습니다
      </h2>
      <DescriptionList
        items={[
          { term: isPaper ? '등록 일시' : '서명 일시', value: formatInstant(signing.signedAt) },
          { term: '서명 방법', value: isPaper ? '종이에 서명' : '화면에서 서명' },
          { term: '서식', value: `제${form.template.version}판` },
          { term: '보험설계사', value: signing.agentName },
          { term: '보험계약자', value: signing.policyholderName },
          signing.guardianNames.length > 0 && { term: '친권자', value: signing.guardianNames.join(', ') },
          signing.soleGuardianReason && { term: '한 분만 서명한 사유', value: signing.soleGuardianReason },
          { term: '등록한 사용자', value: signing.recordedBy.name },
        ]}
      />
      <p>
        <Muted>서명본의 SHA-256</Muted>
        <code>{form.sha256}</code>
      </p>
      <Row justify="flex-end">
        <LinkButton file href={form.documentUrl} icon={FileText}>
          서명본 보기
        </LinkButton>
        <LinkButton variant="primary" href={`/quotes/${savedQuoteId}/apply`} icon={ArrowRight}>
          청약으로 계속
        </LinkButton>
      </Row>
    </section>
  );
}

/** What was acknowledged, to be read and no longer edited. */
export function SignedStatements({ wording }: { wording: ConfirmationWording }): ReactNode {
  return (
    <>
      {wording.acknowledgements.map(({ before, phrase, after }, index) => (
        <p key={index}>
          {before} <strong className={styles.written}>{phrase}</strong> {after}
        </p>
      ))}
      <div>
        <h3>{FORM_LABELS.agent}</h3>
        <p>{wording.agentStatement}</p>
      </div>
      <div>
        <h3>{FORM_LABELS.policyholder}</h3>
        <p>{wording.policyholderStatement}</p>
      </div>
    </>
  );
}
