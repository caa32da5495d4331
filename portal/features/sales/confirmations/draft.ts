import { useEffect } from 'react';
import { useSession } from '@/lib/session';
import { useDraft } from '@/lib/use-draft';
import type { ConfirmationForm, FormQuote } from './operations';
import type { Stroke } from './strokes';

export interface Signer {
  name: string;
  strokes: Stroke[];
}

/** Everything entered on the form so far, by either route. */
export interface Draft {
  route: 'screen' | 'paper';
  /** The version on screen when the draft began. */
  templateVersion: number;
  typedPhrases: Record<number, string>;
  agent: Signer;
  policyholder: Signer;
  firstGuardian: Signer;
  secondGuardian: Signer;
  hasSoleGuardian: boolean;
  soleGuardianReason: string;
  /** The version on the paper, once it is printed. */
  printedVersion?: number;
  isScanAttested: boolean;
}

export type SignerKey = 'agent' | 'policyholder' | 'firstGuardian' | 'secondGuardian';

export interface DraftEditor {
  draft: Draft;
  edit: (change: Partial<Draft>) => void;
  editSigner: (key: SignerKey, change: Partial<Signer>) => void;
}

/** What the parts of the form that take input are given. */
export interface SigningProps {
  saved: FormQuote;
  form: ConfirmationForm;
  editor: DraftEditor;
}

/** Kept for each quote across a reload, until the form is signed. */
export function useConfirmationDraft(saved: FormQuote, form: ConfirmationForm): DraftEditor {
  const { user } = useSession();
  const [draft, setDraft, discard] = useDraft<Draft>(`confirmation:${saved.id}`, {
    route: 'screen',
    templateVersion: form.template.version,
    typedPhrases: {},
    agent: { name: user.name, strokes: [] },
    policyholder: { name: saved.policyholder.name, strokes: [] },
    firstGuardian: { name: '', strokes: [] },
    secondGuardian: { name: '', strokes: [] },
    hasSoleGuardian: false,
    soleGuardianReason: '',
    isScanAttested: false,
  });
  useEffect(() => {
    if (form.signing) discard();
  });
  return {
    draft,
    edit: (change) => setDraft((current) => ({ ...current, ...change })),
    editSigner: (key, change) =>
      setDraft((current) => ({ ...current, [key]: { ...current[key], ...change } })),
  };
}

/** The 친권자 who are to sign. */
export function guardiansOf(draft: Draft, form: ConfirmationForm): { key: SignerKey; role: string }[] {
  if (!form.needsGuardians) return [];
  if (draft.hasSoleGuardian) return [{ key: 'firstGuardian', role: '친권자' }];
  return [
    { key: 'firstGuardian', role: '친권자 1' },
    { key: 'secondGuardian', role: '친권자 2' },
  ];
}
