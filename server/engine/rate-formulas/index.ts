export {
  checkDeclaration,
  type Declaration,
  effectiveDate,
  isAboveMax,
  isPlausibleRate,
} from './declaration';
export { type FormulaInput, yieldKey } from './inputs';
export type { DeclaredRateRules, RateSeries } from './rules';
export {
  baseRateName,
  formulaInputs,
  lacksFormula,
  type RateWorking,
  workingFromBaseRate,
  workRate,
} from './working';
export type { WorkingStep } from './worksheet';
export { type TopUpCutCondition, topUpCutCondition, topUpCutMonths } from './top-up-cut';
