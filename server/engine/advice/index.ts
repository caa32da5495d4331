export { type Choice, type Eligibility, eligibility } from './eligibility';
export { accessOf, guaranteesOf, type Highlight } from './highlights';
export { type Outcome, surrenderOutcome } from './outcome';
export { illustrationOf, solve, solveInSteps, type Target } from './solve';
export { suggest } from './suggest';
