import { Circle, CircleCheck, Signature } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMutation } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { Form, Muted, Callout, type ShownViolation, SubmitButton } from '@/ui';
import { FORM_LABELS, matchesPhrase } from '@shared/confirmation';
import { formatDate } from '@shared/format';
import type { SignatureInput } from '@shared/generated/graphql';
import { guardiansOf, type Signer, type SignerKey, type SigningProps } from './draft';
import { SIGN_CONFIRMATION } from './operations';
import { SignerFields } from './signer-fields';
import styles from './signing.module.css';
import { SoleGuardianFields } from './sole-guardian-fields';
import { isSignature, toPngDataUrl } from './strokes';
import { TracedSentence } from './traced-sentence';
import { namedWording } from './wording';

function signatureOf({ name, strokes }: Signer): SignatureInput {
  return { name, image: toPngDataUrl(strokes) };
}

export function ScreenSigning({ saved, form, editor }: SigningProps): ReactNode {
  const { draft, edit, editSigner } = editor;
  const sign = useMutation(SIGN_CONFIRMATION);
  const date = formatDate(useSession().today);
  const wording = namedWording(saved, form, draft.agent.name);
  const guardians = guardiansOf(draft, form);
  const typedPhrases = wording.acknowledgements.map((_, index) => draft.typedPhrases[index] ?? '');

  async function submit(): Promise<readonly ShownViolation[]> {
    const input = {
      savedQuoteId: saved.id,
      templateVersion: form.template.version,
      typedPhrases,
      agent: signatureOf(draft.agent),
      policyholder: signatureOf(draft.policyholder),
      guardians: guardians.map(({ key }) => signatureOf(draft[key])),
      soleGuardianReason: draft.soleGuardianReason,
    };
    return (await sign({ input })).signConfirmation.violations;
  }

  const signer = (key: SignerKey): { signer: Signer; onChange: (change: Partial<Signer>) => void } => ({
    signer: draft[key],
    onChange: (change) => editSigner(key, change),
  });
  const signers: typeof guardians = [
    { key: 'agent', role: '보험설계사' },
    { key: 'policyholder', role: '보험계약자' },
    ...guardians,
  ];
  const steps = [
    {
      label: '따라 쓰기',
      isDone: wording.acknowledgements.every(({ phrase }, at) =>
        matchesPhrase(typedPhrases[at] ?? '', phrase),
      ),
    },
    ...signers.map(({ key, role }) => ({
      label: role,
      isDone: draft[key].name.trim() !== '' && isSignature(draft[key].strokes),
    })),
  ];

  return (
    <Form
      label="화면에서 서명"
      onSubmit={submit}
      actions={<SubmitButton icon={Signature}>서명 완료</SubmitButton>}
    >
      {draft.templateVersion !== form.template.version && (
        <Callout tone="warning" title="작성을 시작한 뒤에 확인서 문안이 바뀌었습니다">
          입력한 내용은 그대로 있습니다. 바뀐 문안을 고객님과 처음부터 다시 읽은 뒤 서명을 마쳐 주세요.
        </Callout>
      )}
      <Muted>※ {wording.handwritingNote}</Muted>
      {wording.acknowledgements.map((acknowledgement, index) => (
        <TracedSentence
          key={index}
          {...acknowledgement}
          field={`typedPhrases.${index}`}
          value={typedPhrases[index] ?? ''}
          onChange={(typed) => edit({ typedPhrases: { ...draft.typedPhrases, [index]: typed } })}
        />
      ))}

      <section className={styles.party}>
        <h3>{FORM_LABELS.agent}</h3>
        <p>{wording.agentStatement}</p>
        <SignerFields role="보험설계사" field="agent" date={date} {...signer('agent')} />
      </section>
      <section className={styles.party}>
        <h3>{FORM_LABELS.policyholder}</h3>
        <p>{wording.policyholderStatement}</p>
        <SignerFields
          role="보험계약자"
          field="policyholder"
          date={date}
          isNameFixed
          {...signer('policyholder')}
        />
        {form.needsGuardians && <SoleGuardianFields {...editor} />}
        {guardians.map(({ key, role }, index) => (
          <SignerFields key={key} role={role} field={`guardians.${index}`} {...signer(key)} />
        ))}
      </section>

      <div className={styles.closing}>
        <ul aria-label="작성 현황">
          {steps.map(({ label, isDone }) => (
            <li key={label} className={isDone ? styles.done : undefined}>
              {isDone ? <CircleCheck size={16} /> : <Circle size={16} />}
              {label}
              <span className="visually-hidden">{isDone ? ' 마침' : ' 남음'}</span>
            </li>
          ))}
        </ul>
        <Muted>서명을 마치면 확인서가 PDF로 보관되며, 그 뒤에는 고칠 수 없습니다.</Muted>
      </div>
    </Form>
  );
}
