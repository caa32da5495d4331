/** Every reason for a refusal, with the description that the schema publishes. */
export const RULE_CODES = {
  UNKNOWN_PLAN: 'No such product or plan.',
  NOT_FOR_SALE: 'The plan exists for comparison only.',
  PERIOD: 'The term or pay period is not offered.',
  ISSUE_AGE: 'The insured is too young or too old.',
  BASE_PREMIUM: 'The base premium or number of 구좌 is missing or out of range.',
  SUM_INSURED: 'The sum insured is missing or out of range.',
  ANNUITY_START_AGE: 'The annuity start age is out of range.',
  ANNUITY_OPTION: 'The annuity form, years or 노후행복자금 ratio is not offered.',
  RIDER: 'The rider is not offered, or its amount or conditions are not met.',
  TOP_UP_PERIOD: 'Top-ups are not open on that date.',
  TOP_UP_LIMIT: 'The top-up is above the limit.',
  WITHDRAWAL_PERIOD: 'Withdrawals are not open on that date.',
  WITHDRAWAL_COUNT: 'The withdrawals of the policy year or month are used up.',
  WITHDRAWAL_UNIT: 'The amount is below the minimum or off the step.',
  WITHDRAWAL_LIMIT: 'The withdrawal is above the limit.',
  LOAN_LIMIT: 'The loan is above the limit, or the repayment above what is owed.',
  PREMIUM_LIMIT: 'More premiums than are due or may be prepaid.',
  REDUCTION: 'The reduction is not open or its amount is out of range.',
  CONVERSION: 'A condition of the conversion is not met.',
  DEADLINE: 'The request is too early or too late.',
  NOT_OFFERED: 'The product has no such transaction.',
  NOTHING_DUE: 'Nothing is owed or claimable.',
  CONTRACT_STATUS: 'The contract is not in a state that allows this.',
  TRANSACTION_DATE: 'The date is after today or before the contract date.',
  CONFIRMATION_REQUIRED: 'The plan needs a signed 확인서.',
  PHRASE_MISMATCH: 'The typed words differ from the form.',
  SIGNATURE_INVALID: 'A signature is blank, is no small PNG, or names the wrong person.',
  ALREADY_SIGNED: 'The form is signed and cannot change.',
  GUARDIAN_REQUIRED: 'A policyholder under 19 needs the 친권자.',
  CONSENT_REQUIRED: 'Insuring the life of another needs their consent.',
  SALES_CHANNEL: 'The product is not sold through the channel of the caller.',
  QUOTE_STALE: 'The saved quote is out of date and must be quoted again.',
  ALREADY_APPLIED: 'The saved quote already has an application.',
  SELF_REVIEW: 'No one approves their own submission.',
  REASON_REQUIRED: 'A reason must be given.',
  RATE_BOUNDS: 'The rate or limit is outside what the filing allows.',
  MARKET_DATA_MISSING: 'A close, yield or announced rate that the calculation needs has not been entered.',
  IMPORT_INVALID: 'The file is unreadable, ambiguous or wrong.',
  TARGET_UNREACHABLE: 'No amount within the limits meets the target.',
  IDEMPOTENCY_CONFLICT: 'The idempotency key was used with different content.',
  CONFLICT: 'The record already exists, is in use, or was changed by someone else.',
  NOT_FOUND: 'No such record is visible to the caller.',
  INVALID_INPUT: 'A field is empty, too long or meaningless here.',
} as const;

export type RuleCode = keyof typeof RULE_CODES;

export interface Violation {
  code: RuleCode;
  /** Korean, for the agent: what is wrong and what would be accepted. */
  message: string;
  /** The clause of the product's 사업방법서, where the rule is a filed one. */
  clause?: string;
  /** Path of the input field at fault, such as "annuity.startAge". */
  field?: string;
}
