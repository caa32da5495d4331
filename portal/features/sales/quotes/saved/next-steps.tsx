import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card, LinkButton, Muted } from '@/ui';
import type { SavedQuoteDetailQuery } from '@shared/generated/graphql';
import styles from './next-steps.module.css';

type Saved = NonNullable<SavedQuoteDetailQuery['savedQuote']>;

interface Step {
  title: string;
  note: string;
  isDone: boolean;
  link?: { href: string; label: string; file?: boolean };
}

function confirmationStep({ id }: Saved, signed: boolean): Step {
  return {
    title: '계약자확인서',
    note: signed ? '서명을 받았습니다.' : '해약환급금이 적은 상품임을 설명하고 서명을 받습니다.',
    isDone: signed,
    link: { href: `/quotes/${id}/confirmation`, label: signed ? '확인서 보기' : '확인서 작성' },
  };
}

function applicationStep({ id, contract, product, confirmationForm }: Saved): Step {
  const step = { title: '청약', isDone: Boolean(contract) };
  if (contract) {
    return {
      ...step,
      note: '이 설계로 청약했습니다.',
      link: { href: `/contracts/${contract.id}`, label: '진행 상태 보기' },
    };
  }
  if (!product.openToCaller)
    return { ...step, note: '다른 판매채널 전용 상품이어서 설계와 비교만 할 수 있습니다.' };
  if (confirmationForm?.signed === false)
    return { ...step, note: '확인서에 서명을 받으면 청약할 수 있습니다.' };
  return {
    ...step,
    note: '수익자를 정하고 심사를 요청합니다.',
    link: { href: `/quotes/${id}/apply`, label: '청약하기' },
  };
}

/** The way from a saved quote to a contract, with the step that is due stressed. */
export function NextSteps({ saved }: { saved: Saved }): ReactNode {
  const steps: Step[] = [
    {
      title: '가입설계서',
      note: '인쇄하거나 파일로 고객에게 전달합니다.',
      isDone: true,
      link: { href: saved.documentUrl, label: '가입설계서 PDF', file: true },
    },
    ...(saved.confirmationForm ? [confirmationStep(saved, saved.confirmationForm.signed)] : []),
    applicationStep(saved),
  ];
  const current = steps.find(({ isDone }) => !isDone);

  return (
    <Card title="다음 단계" className="screen-only">
      <ol className={styles.steps}>
        {steps.map((step, index) => (
          <li key={step.title} aria-current={step === current ? 'step' : undefined} data-done={step.isDone}>
            <span className={styles.mark}>
              {step.isDone ? <Check size={15} role="img" aria-label="완료" /> : index + 1}
            </span>
            <div>
              <strong>{step.title}</strong>
              <Muted>{step.note}</Muted>
              {step.link && (
                <LinkButton
                  href={step.link.href}
                  file={step.link.file}
                  variant={step === current ? 'primary' : 'secondary'}
                  size="small"
                >
                  {step.link.label}
                </LinkButton>
              )}
            </div>
          </li>
        ))}
      </ol>
    </Card>
  );
}
