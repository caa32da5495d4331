import type { ClaimDecline, DeathCause } from '../../../../shared/names';
import type { ActionKind, WithdrawalReason } from '../../../engine/model/ledger';
import { defineEnum } from '../../../platform';

export const ACTION_DESCRIPTIONS: Record<ActionKind, string> = {
  payPremium:
    'Base premiums: early ones are 선납. Late ones bear no 연체이자 while the contract is in force.',
  topUp: '수시 추가납입.',
  setRegularTopUp: 'Starts or changes the 월정기 추가납입, from next month.',
  setRegularTopUpDay: 'Sets the day of the 월정기 추가납입 for the months after the pay period.',
  stopRegularTopUp: 'Stops the 월정기 추가납입, from next month.',
  payRegularTopUp: "Receives this month's 월정기 추가납입.",
  withdraw: '중도인출.',
  startLivingFund: 'Starts 생활자금인출.',
  stopLivingFund: 'Stops 생활자금인출.',
  claimLivingFund: 'Pays out the unclaimed 생활자금.',
  borrow: '보험계약대출.',
  repay: 'Repays loans and their interest.',
  reduce:
    '감액 to this base premium, or to this sum insured for whole life. It also accepts a waiting request.',
  requestReduction: 'Asks for a 감액 to this base premium. The company has 30 days to answer.',
  declineReduction: 'Declines the waiting request for a 감액. Admins only.',
  noticeArrears: '납입최고. The contract lapses on the day after its last day, unless paid.',
  reinstate: '부활, with all that is overdue.',
  waivePremiums: '납입면제.',
  withdrawApplication: '청약철회.',
  cancelForDefect: '품질보증해지.',
  surrender: '해약.',
  endForNonDisclosure: 'Ends the contract at its surrender value for 계약 전 알릴 의무 위반. Admins only.',
  claimDeath: 'Owes the death benefit. Its date is the day of death, and later entries become void.',
  claimRider:
    "Pays a rider's benefit, dated the accident, admission or diagnosis. Amounts come from the basis.",
  payBenefits: 'Pays out what has fallen due: maturity, annuity payments, 생활자금.',
  changeAnnuity: 'Changes the form of an annuity that has not started.',
  withdrawReserve: '노후행복자금 인출.',
  reportCareEvent: 'Records the event that doubles a DOUBLE_CARE annuity.',
  convert: 'Converts to an annuity rider, priced by the annuity method since the riders are not filed.',
  addFutureMedicalRider: 'Adds the 미래의료기술선택특약.',
  consentToHealthcare: 'Gives or withdraws consent to the 헬스케어골드서비스.',
  chooseIndex: 'Chooses the index or the 공시이율, from the next evaluation year on.',
  extendIndexPeriod: 'Extends the 주가지수연동기간.',
};

export const ActionKindEnum = defineEnum(
  'ActionKind',
  'A kind of transaction, spelled as its field in `ActionInput`.',
  ACTION_DESCRIPTIONS,
);

export const WithdrawalReasonEnum = defineEnum<WithdrawalReason>(
  'WithdrawalReason',
  "Why money is withdrawn. Only OTHER is bound by money-plan's share and yearly count.",
  {
    RETIREMENT: '퇴직.',
    EMPLOYER_CLOSED: 'The employer has closed.',
    BUSINESS_CLOSED: "The policyholder's own business has closed.",
    LONG_TREATMENT: 'Long treatment for injury or illness.',
    INCOME_DROP: 'A fall in income.',
    OTHER: 'Any other reason.',
  },
);

export const FrequencyEnum = defineEnum('LivingFundFrequency', 'How often 생활자금 is paid.', {
  MONTHLY: 'On each monthiversary.',
  YEARLY: 'On each anniversary.',
});
export type Frequency = keyof typeof FrequencyEnum;

export const DeathCauseEnum = defineEnum<DeathCause>('DeathCause', 'How the insured died.', {
  DISEASE: 'Of illness or age.',
  ACCIDENT: '재해, which some riders need.',
  SUICIDE:
    'Within two years of the start of cover or of a 부활, the account is returned in place of the benefit.',
});

export const ClaimDeclineEnum = defineEnum<ClaimDecline>('ClaimDecline', 'Why a death benefit is not paid.', {
  EXCLUDED: 'The 약관 excludes this death. The account is returned.',
  NON_DISCLOSURE: '계약 전 알릴 의무 위반. The surrender value is returned.',
});
