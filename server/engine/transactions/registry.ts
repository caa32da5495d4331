import { formatWon } from '../../../shared/format';
import type { Action, ActionKind } from '../model/ledger';
import { changeAnnuity, reportCareEvent, withdrawReserve } from './annuity-options';
import { noticeArrears } from './arrears-notice';
import { cancelForDefect, withdrawApplication } from './cancel';
import { claimDeath } from './claim-death';
import { convert } from './convert';
import { chooseIndex, extendIndexPeriod } from './index-options';
import { claimLivingFund, startLivingFund, stopLivingFund } from './living-fund';
import { borrow, repay } from './loan';
import { payBenefits } from './pay-benefits';
import { payPremium } from './pay-premium';
import { reduce } from './reduce';
import { payRegularTopUp, setRegularTopUp, stopRegularTopUp } from './regular-top-up';
import { reinstate } from './reinstate';
import { addFutureMedicalRider, consentToHealthcare } from './services';
import { surrender } from './surrender';
import { topUp } from './top-up';
import type { Transaction } from './transaction';
import { waivePremiums } from './waive-premiums';
import { withdraw } from './withdraw';

/** In the order in which allowances are listed. */
export const TRANSACTIONS: { [Kind in ActionKind]: Transaction<Kind> } = {
  payPremium,
  topUp,
  setRegularTopUp,
  stopRegularTopUp,
  payRegularTopUp,
  withdraw,
  startLivingFund,
  stopLivingFund,
  claimLivingFund,
  borrow,
  repay,
  reduce,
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
  payBenefits,
  withdrawApplication,
  cancelForDefect,
  surrender,
  claimDeath,
};

export const ACTION_KINDS = Object.keys(TRANSACTIONS) as ActionKind[];

/** "중도인출 1,000,000원". */
export function describeAction(action: Action): string {
  const { label } = TRANSACTIONS[action.kind];
  if (action.kind === 'payPremium') return `${label} ${action.months}회분`;
  if (action.kind === 'reduce') return `${label} 후 ${formatWon(action.amount)}`;
  return 'amount' in action ? `${label} ${formatWon(action.amount)}` : label;
}
