import { Check, Eraser } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, Field, TextField } from '@/ui';
import type { Signer } from './draft';
import { SignatureCanvas } from './signature-canvas';
import styles from './signing.module.css';
import { isSignature } from './strokes';

interface Props {
  role: string;
  /** The signer's path in the mutation's input. */
  field: string;
  signer: Signer;
  onChange: (change: Partial<Signer>) => void;
  /** The policyholder signs under the name on the quote. */
  isNameFixed?: boolean;
  date?: string;
}

export function SignerFields({ role, field, signer, onChange, isNameFixed, date }: Props): ReactNode {
  const { name, strokes } = signer;
  const [wipes, setWipes] = useState(0);
  const isSigned = isSignature(strokes);
  const isTooSmall = strokes.length > 0 && !isSigned;

  function wipe(): void {
    onChange({ strokes: [] });
    setWipes(wipes + 1);
  }

  return (
    <div className={styles.signer}>
      <TextField
        label={`${role} 이름`}
        name={`${field}.name`}
        required
        maxLength={100}
        readOnly={isNameFixed}
        hint={date}
        value={name}
        onChange={(typed) => onChange({ name: typed })}
      />
      <Field label={`${role} 서명`} name={`${field}.image`} required isEmpty={!isSigned}>
        {(control) => (
          <div className={styles.pad} data-signed={isSigned}>
            {/* A canvas is no form control; this lets the form require it and bring it into view. */}
            <input
              {...control}
              type="checkbox"
              className="visually-hidden"
              tabIndex={-1}
              checked={isSigned}
              readOnly
            />
            {strokes.length === 0 && <span className={styles.prompt}>손가락이나 펜으로 여기에 서명</span>}
            <SignatureCanvas
              key={wipes}
              label={`${role} 서명란`}
              strokes={strokes}
              onStroke={(stroke) => onChange({ strokes: [...strokes, stroke] })}
            />
            {isTooSmall && <span className={styles.advice}>조금 더 크게, 이름을 끝까지 써 주세요</span>}
            <span className={styles.seal}>{isSigned && <Check size={14} />}(인/서명)</span>
            {strokes.length > 0 && (
              <Button
                className={styles.wipe}
                size="small"
                variant="quiet"
                icon={Eraser}
                aria-label={`${role} 서명 지우기`}
                onClick={wipe}
              >
                지우기
              </Button>
            )}
          </div>
        )}
      </Field>
    </div>
  );
}
