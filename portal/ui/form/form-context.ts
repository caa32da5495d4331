import { createContext } from 'react';
import type { ShownViolation } from '../feedback/callout';

export interface FormState {
  violations: readonly ShownViolation[];
  isSubmitting: boolean;
  /** Set once a submission was stopped by an empty or unreadable field. */
  showsProblems: boolean;
  /** A field claims the violations that name it. Returns the release. */
  claim: (name: string) => () => void;
}

export const FormContext = createContext<FormState>({
  violations: [],
  isSubmitting: false,
  showsProblems: false,
  claim: () => () => undefined,
});
