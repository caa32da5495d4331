import { Field, InputType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import { ACTION_KINDS } from '../../../engine';
import type { ActionKind } from '../../../engine/model/ledger';
import { LocalDateScalar, OneOf } from '../../../platform';
import type { ActionRequest, TransactionRequest } from '../actions';
import {
  AmountInput,
  ChangeAnnuityInput,
  ChooseIndexInput,
  ClaimDeathInput,
  ClaimRiderInput,
  ConsentInput,
  ConvertInput,
  CoolingOffInput,
  DayOfMonthInput,
  DeclineInput,
  LivingFundInput,
  NonDisclosureInput,
  NoticeArrearsInput,
  PayPremiumInput,
  WithdrawInput,
} from './action-detail-types';
import { ACTION_DESCRIPTIONS } from './action-kind-types';

/** The compiler checks that every kind is here, with an input that holds its details. */
const DETAILS: {
  [Kind in ActionKind]: NonNullable<ActionRequest[Kind]> extends boolean
    ? BooleanConstructor
    : new () => NonNullable<ActionRequest[Kind]>;
} = {
  payPremium: PayPremiumInput,
  topUp: AmountInput,
  setRegularTopUp: AmountInput,
  setRegularTopUpDay: DayOfMonthInput,
  stopRegularTopUp: Boolean,
  payRegularTopUp: Boolean,
  withdraw: WithdrawInput,
  startLivingFund: LivingFundInput,
  stopLivingFund: Boolean,
  claimLivingFund: Boolean,
  borrow: AmountInput,
  repay: AmountInput,
  reduce: AmountInput,
  requestReduction: AmountInput,
  declineReduction: DeclineInput,
  noticeArrears: NoticeArrearsInput,
  reinstate: Boolean,
  waivePremiums: Boolean,
  withdrawApplication: CoolingOffInput,
  cancelForDefect: Boolean,
  surrender: Boolean,
  endForNonDisclosure: NonDisclosureInput,
  claimDeath: ClaimDeathInput,
  claimRider: ClaimRiderInput,
  payBenefits: AmountInput,
  changeAnnuity: ChangeAnnuityInput,
  withdrawReserve: AmountInput,
  reportCareEvent: Boolean,
  convert: ConvertInput,
  addFutureMedicalRider: Boolean,
  consentToHealthcare: ConsentInput,
  chooseIndex: ChooseIndexInput,
  extendIndexPeriod: Boolean,
};

@OneOf()
@InputType({ description: 'Exactly one kind of transaction. A kind without details takes `true`.' })
class ActionInput {}

for (const kind of ACTION_KINDS) {
  const field = Field(() => DETAILS[kind], { nullable: true, description: ACTION_DESCRIPTIONS[kind] });
  field(ActionInput.prototype, kind);
}

@InputType({ description: 'A dated transaction, for a simulation or a real contract.' })
export class TransactionInput implements TransactionRequest {
  @Field(() => LocalDateScalar, { description: 'The day on which it takes effect.' })
  date!: LocalDate;

  @Field(() => ActionInput, { description: 'What is done.' })
  action!: ActionRequest;
}
