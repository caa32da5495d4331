import { formatWon } from '../../../shared/format';
import { CLAIM_DECLINE_NAMES } from '../../../shared/names';
import type { Action, ActionKind } from '../model/ledger';
import { changeAnnuity, reportCareEvent, withdrawReserve } from './annuity-options';
import { noticeArrears } from './arrears-notice';
import { cancelForDefect, withdrawApplication } from './cancel';
import { claimDeath } from './claim-death';
import { claimRider } from './claim-rider';
import { convert } from './convert';
import { chooseIndex, extendIndexPeriod } from './index-options';
import { claimLivingFund, startLivingFund, stopLivingFund } from './living-fund';
import { borrow, repay } from './loan';
import { payBenefits } from './pay-benefits';
import { payPremium } from './pay-premium';
import { reduce } from './reduce';
import { declineReduction, requestReduction } from './reduction-request';
import { payRegularTopUp, setRegularTopUp, setRegularTopUpDay, stopRegularTopUp } from './regular-top-up';
import { reinstate } from './reinstate';
import { addFutureMedicalRider, consentToHealthcare } from './services';
import { endForNonDisclosure, surrender } from './surrender';
import { topUp } from './top-up';
import type { Transaction } from './transaction';
import { waivePremiums } from './waive-premiums';
import { withdraw } from './withdraw';

/** In the order in which allowances are listed. */
export const TRANSACTIONS: { [Kind in ActionKind]: Transaction<Kind> } = {
  payPremium,
  topUp,
  setRegularTopUp,
  setRegularTopUpDay,
  stopRegularTopUp,
  payRegularTopUp,
  withdraw,
  startLivingFund,
  stopLivingFund,
  claimLivingFund,
  borrow,
  repay,
  requestReduction,
  reduce,
  declineReduction,
  chooseIndex,
  extendIndexPeriod,
  changeAnnuity,
  withdrawReserve,
  reportCareEvent,
  convert,
  addFutureMedicalRider,
  consentToHealthcare,
  noticeArrears,
  reinstate,
  waivePremiums,
  claimRider,
  payBenefits,
  withdrawApplication,
  cancelForDefect,
  surrender,
  endForNonDisclosure,
  claimDeath,
};

export const ACTION_KINDS = Object.keys(TRANSACTIONS) as ActionKind[];

/** "중도인출 1,000,000원". */
export function describeAction(action: Action): string {
  const { label } = TRANSACTIONS[action.kind];
  if (action.kind === 'payPremium') return `${label} ${action.months}회분`;
  if (action.kind === 'claimDeath' && action.declined)
    return `사망보험금 부지급(${CLAIM_DECLINE_NAMES[action.declined]})`;
  if (action.kind === 'reduce') return `${label} 후 ${formatWon(action.amount)}`;
  if (action.kind === 'requestReduction') return `${label}(감액 후 ${formatWon(action.amount)})`;
  if (action.kind === 'setRegularTopUpDay') return `${label}(매월 ${action.day}일)`;
  return 'amount' in action ? `${label} ${formatWon(action.amount)}` : label;
}

/** Undefined for any text that is no kind. */
export function actionName(kind: string): string | undefined {
  return TRANSACTIONS[kind as ActionKind]?.label;
}
