import { CircleCheck } from 'lucide-react';
import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { Field } from '@/ui';
import type { Acknowledgement } from '@shared/confirmation';
import { trace, type Tracing } from '@shared/tracing';
import styles from './signing.module.css';

interface Props extends Acknowledgement {
  field: string;
  value: string;
  onChange: (value: string) => void;
}

function problemOf(
  { mistakeAt, isComplete, typedCount }: Tracing,
  phrase: string,
  isTyping: boolean,
): string | undefined {
  if (mistakeAt) return `${mistakeAt}번째 글자가 다릅니다. “${phrase}” 그대로 써 주세요.`;
  return isTyping || isComplete || typedCount === 0 ? undefined : '흐린 글자를 끝까지 따라 써 주세요.';
}

/** The words stand in for handwriting, so they are typed and not pasted. */
function refuse(event: SyntheticEvent): void {
  event.preventDefault();
}

/** A sentence whose faint words are typed over in place. What is typed is never rewritten, which would upset an IME. */
export function TracedSentence({ before, phrase, after, field, value, onChange }: Props): ReactNode {
  const [isTyping, setTyping] = useState(false);
  const tracing = trace(phrase, value, isTyping);
  const progress = tracing.isComplete ? (
    <span role="status" className={styles.done}>
      <CircleCheck size={15} /> 문구가 일치합니다
    </span>
  ) : (
    `${tracing.typedCount} / ${tracing.totalCount}자 · 띄어쓰기와 가운뎃점은 빼도 됩니다`
  );

  return (
    <Field
      label={`따라 쓰기: ${phrase}`}
      hideLabel
      name={field}
      required
      isEmpty={tracing.typedCount === 0}
      error={problemOf(tracing, phrase, isTyping)}
      hint={progress}
    >
      {(control) => (
        <p className={styles.sentence}>
          {before}{' '}
          <span className={styles.trace} data-complete={tracing.isComplete}>
            <span aria-hidden className={styles.faint}>
              <span>{value}</span>
              {tracing.remainder}
            </span>
            <textarea
              {...control}
              ref={(element) => element?.setCustomValidity(tracing.isComplete ? '' : phrase)}
              rows={1}
              maxLength={200}
              autoComplete="off"
              autoCorrect="off"
              spellCheck={false}
              enterKeyHint="done"
              value={value}
              onChange={(event) => onChange(event.target.value)}
              onFocus={() => setTyping(true)}
              onBlur={() => setTyping(false)}
              onKeyDown={(event) => event.key === 'Enter' && refuse(event)}
              onPaste={refuse}
              onDrop={refuse}
            />
          </span>{' '}
          {after}
        </p>
      )}
    </Field>
  );
}
