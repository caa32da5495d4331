import type { Action, ActionInput, ActionKind } from '@shared/generated/graphql';

/** An action as a form holds it: the kind, and whichever details have been entered. */
export type ActionDraft = Action;
export type Detail = Exclude<keyof Action, 'kind' | 'accidental'>;

interface Details {
  required?: Detail[];
  optional?: Detail[];
}

const AMOUNT: Details = { required: ['amount'] };

/** A kind that is not here has no details. */
const DETAILS: Partial<Record<ActionKind, Details>> = {
  payPremium: { required: ['months'] },
  topUp: AMOUNT,
  setRegularTopUp: AMOUNT,
  setRegularTopUpDay: { required: ['day'] },
  withdraw: { ...AMOUNT, optional: ['reason'] },
  startLivingFund: { required: ['frequency'], optional: ['accumulate'] },
  borrow: AMOUNT,
  repay: AMOUNT,
  requestReduction: AMOUNT,
  reduce: AMOUNT,
  declineReduction: { required: ['explanation'] },
  noticeArrears: { optional: ['graceEnds'] },
  withdrawApplication: { optional: ['policyReceivedOn'] },
  endForNonDisclosure: { required: ['foundOn', 'explanation'] },
  claimDeath: { required: ['cause'], optional: ['declined', 'foundOn', 'explanation'] },
  claimRider: { required: ['rider'], optional: ['days', 'disabilityRate'] },
  payBenefits: AMOUNT,
  changeAnnuity: { required: ['form'], optional: ['years', 'reserveRatio'] },
  withdrawReserve: AMOUNT,
  convert: { required: ['rider', 'form'], optional: ['years', 'share'] },
  consentToHealthcare: { required: ['consent'] },
  chooseIndex: { required: ['linked'], optional: ['participationOption'] },
};

/** Its amount is what is left, so its limit is the least amount. */
export function isReduction(kind: ActionKind): boolean {
  return kind === 'reduce' || kind === 'requestReduction';
}

export function detailsOf(kind: ActionKind): Detail[] {
  const { required = [], optional = [] } = DETAILS[kind] ?? {};
  return [...required, ...optional];
}

/** Undefined while a required detail is missing. */
export function toActionInput(draft: ActionDraft): ActionInput | undefined {
  const details = DETAILS[draft.kind];
  if (details?.required?.some((name) => draft[name] == null)) return undefined;
  const value = details ? Object.fromEntries(detailsOf(draft.kind).map((name) => [name, draft[name]])) : true;
  return { [draft.kind]: value } as unknown as ActionInput;
}
