import { addMonths, type LocalDate, wholeMonthsBetween, yearOf } from '../../../shared/dates';
import { formatWon, formatWonInWords } from '../../../shared/format';
import {
  atLeastZero,
  type Decimal,
  floorToStep,
  type Numeric,
  ONE,
  sum,
  toWon,
  type Won,
} from '../../../shared/money';
import type { Entry, Receipt } from '../model/ledger';
import type { Policy } from '../policy/policy';
import { TAX_LAW } from './rules';

export interface Withholding {
  incomeTax: Won;
  localTax: Won;
}

export const TOTAL_TAX_RATE = ONE.plus(TAX_LAW.localTaxShare).times(TAX_LAW.incomeTaxRate);

/** No more is withheld than the `cash` that there is to withhold it from. */
export function withholdingOn(gain: Decimal, cash = gain): Withholding {
  const { incomeTaxRate, localTaxShare, cutToWon } = TAX_LAW;
  function taxes(uncut: Decimal): Withholding {
    const incomeTax = floorToStep(atLeastZero(uncut), cutToWon);
    return {
      incomeTax: toWon(incomeTax),
      localTax: toWon(floorToStep(incomeTax.times(localTaxShare), cutToWon)),
    };
  }
  const due = taxes(gain.times(incomeTaxRate));
  return cash.gte(sum([due.incomeTax, due.localTax])) ? due : taxes(cash.div(ONE.plus(localTaxShare)));
}

/** What the conditions of 비과세 ask about one contract. */
export interface Holding {
  contractDate: LocalDate;
  endedOn?: LocalDate;
  premium: Decimal;
  premiumCount: number;
  topUps: readonly { date: LocalDate; amount: Won }[];
  mostPrepaid: number;
  /** When its first 확정연금 starts. */
  certainAnnuityFrom?: LocalDate;
}

/** The customer's own statement of their contracts with other insurers. */
export interface Elsewhere {
  totalPremiums?: Won;
  yearlyPremiums?: Won;
}

export interface TaxStanding {
  isExempt: boolean;
  /** Korean. */
  reason: string;
}

export function holdingOf(
  { terms, calendar, issuedCover, premiumCount, endMonth }: Policy,
  entries: readonly (Entry & { receipt?: Receipt | null })[] = [],
): Holding {
  const topUps: Holding['topUps'][number][] = [];
  let [paid, mostPrepaid, form] = [0, 0, terms.annuity?.form];
  let converted: LocalDate | undefined;
  for (const { date, action, receipt } of entries.toSorted((a, b) => a.date.localeCompare(b.date))) {
    const due = Math.min(calendar.positionOf(date).month + 1, premiumCount);
    if (action.kind === 'topUp' || action.kind === 'payRegularTopUp')
      topUps.push({ date, amount: receipt?.received ?? '0' });
    if (action.kind === 'reinstate') paid = Math.max(paid, due);
    if (action.kind === 'payPremium') mostPrepaid = Math.max(mostPrepaid, (paid += action.months) - due);
    if (action.kind === 'changeAnnuity') form = action.form;
    if (action.kind === 'convert' && action.form === 'CERTAIN') converted ??= date;
  }
  const certainAnnuityFrom = converted ?? (form === 'CERTAIN' ? calendar.monthiversary(endMonth) : undefined);
  return {
    contractDate: terms.contractDate,
    premium: issuedCover.premium,
    premiumCount,
    topUps,
    mostPrepaid,
    certainAnnuityFrom,
  };
}

function isOlder({ contractDate }: Holding): boolean {
  return contractDate <= TAX_LAW.older.until;
}

function totalPremiumsOf({ premium, premiumCount, topUps }: Holding): Decimal {
  return premium.times(premiumCount).plus(sum(topUps.map(({ amount }) => amount)));
}

/** Base premiums count in the year that they fall due, so that catching up on arrears breaks no cap. */
function premiumsIn(
  year: number,
  { contractDate, endedOn, premium, premiumCount, topUps }: Holding,
): Decimal {
  const dueBy = (day: LocalDate): number =>
    day < contractDate
      ? 0
      : Math.min(
          premiumCount,
          wholeMonthsBetween(contractDate, endedOn && endedOn < day ? endedOn : day) + 1,
        );
  const added = topUps.filter(({ date }) => yearOf(date) === year).map(({ amount }) => amount);
  return premium.times(dueBy(`${year}-12-31`) - dueBy(`${year - 1}-12-31`)).plus(sum(added));
}

/** Why the route for level monthly premiums is closed, in Korean. */
function whyNotMonthly(
  holding: Holding,
  monthly: readonly Holding[],
  elsewhere: Numeric = 0,
): string | undefined {
  const { leastPremiums, mostPrepaid, yearlyPremiums } = TAX_LAW.monthly;
  if (holding.premiumCount < leastPremiums) return `${leastPremiums / 12}년 이상 월납이 아니고`;
  if (holding.mostPrepaid > mostPrepaid) return `${mostPrepaid}개월을 넘게 선납했고`;
  if (isOlder(holding)) return undefined;
  const counted = [holding, ...monthly.filter((other) => !isOlder(other))];
  const first = yearOf(holding.contractDate);
  const last = Math.max(first + holding.premiumCount / 12, ...holding.topUps.map(({ date }) => yearOf(date)));
  for (let year = first; year <= last; year += 1) {
    const total = sum(counted.map((each) => premiumsIn(year, each))).plus(elsewhere);
    if (total.gt(yearlyPremiums) && premiumsIn(year, holding).gt(0))
      return `${year}년의 월납 보험료 합계 ${formatWon(total)}이 ${formatWonInWords(yearlyPremiums)}을 넘고`;
  }
  return undefined;
}

/**
 * Whether a gain that is paid on `day` is exempt. `earlier` are the policyholder's older contracts, oldest first:
 * they use the allowances up first, and the contract that passes one is taxed whole.
 */
export function taxStandingOf(
  holding: Holding,
  day: LocalDate,
  earlier: readonly Holding[] = [],
  elsewhere: Elsewhere = {},
): TaxStanding {
  const tenYears = addMonths(holding.contractDate, TAX_LAW.monthsHeld);
  if (day < tenYears)
    return { isExempt: false, reason: `최초 납입일부터 10년이 되는 ${tenYears} 전에 받는 금액입니다.` };

  const monthly: Holding[] = [];
  const others: Holding[] = [];
  for (const other of earlier.filter(({ endedOn }) => !endedOn || endedOn > holding.contractDate))
    (whyNotMonthly(other, monthly) ? others : monthly).push(other);
  const notMonthly = whyNotMonthly(holding, monthly, elsewhere.yearlyPremiums);
  if (!notMonthly) return { isExempt: true, reason: '10년 이상 유지했고, 월적립식 요건에 맞습니다.' };

  const limit = isOlder(holding) ? TAX_LAW.older.totalPremiums : TAX_LAW.totalPremiums;
  const total = sum([holding, ...others].map(totalPremiumsOf)).plus(elsewhere.totalPremiums ?? 0);
  const premiums = `계약자의 납입할 보험료 합계 ${formatWon(total)}`;
  if (total.gt(limit))
    return { isExempt: false, reason: `${notMonthly}, ${premiums}이 ${formatWonInWords(limit)}을 넘습니다.` };
  if (holding.certainAnnuityFrom && holding.certainAnnuityFrom < tenYears)
    return { isExempt: false, reason: `${notMonthly}, 10년이 되기 전에 확정연금이 시작되었습니다.` };
  return {
    isExempt: true,
    reason: `10년 이상 유지했고, ${premiums}이 ${formatWonInWords(limit)} 이하입니다.`,
  };
}

/** Whether these terms alone, held to their end, meet the conditions. */
export function meetsTaxExemption(policy: Policy): boolean {
  return taxStandingOf(holdingOf(policy), policy.calendar.monthiversary(policy.endMonth)).isExempt;
}
