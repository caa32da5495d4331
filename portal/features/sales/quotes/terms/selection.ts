import type { AnnuityInput, InsuredInput, TermsInput } from '@shared/generated/graphql';
import { Decimal, dec, type Rate, type Won } from '@shared/money';
import {
  type CatalogPlan,
  type CatalogProduct,
  choicesOf,
  isOpen,
  type PeriodChoice,
  plansForSale,
} from './catalog';
import type { AmountKind, TermsDraft } from './terms-draft';

const USUAL_AMOUNTS: Record<AmountKind, number> = {
  monthlyPremium: 300_000,
  singlePremium: 10_000_000,
  sumInsured: 50_000_000,
};
const USUAL_START_AGE = 65;
const USUAL_ANNUITY_YEARS = 10;

/** A draft fitted to what the insured may choose: exactly what the form shows and what is priced. */
export interface Selection {
  product: CatalogProduct;
  plan: CatalogPlan;
  choice: PeriodChoice;
  units: number | undefined;
  amountKind: AmountKind;
  amount: Won | undefined;
  amountRange: { min: Won; max: Won | undefined };
  annuity: AnnuityInput | undefined;
  startAges: number[];
  riders: { code: string; sumInsured: Won | undefined }[];
  indexRate: Rate | undefined;
  indexStartDate: string | undefined;
}

export interface TermsFieldsProps {
  selection: Selection;
  /** To be merged into the draft. */
  onChange: (change: TermsDraft) => void;
}

/** The option that meets the earliest wish, or else the first. */
function preferred<T>(options: readonly T[], ...wishes: ((option: T) => boolean)[]): T | undefined {
  return wishes.map((wish) => options.find(wish)).find((option) => option !== undefined) ?? options[0];
}

function startAgesOf({ annuity }: CatalogPlan, choice: PeriodChoice): number[] {
  if (!annuity) return [];
  const min = choice.minStartAge ?? annuity.minStartAge;
  const max = choice.maxStartAge ?? annuity.maxStartAge;
  return Array.from({ length: max - min + 1 }, (_, index) => min + index);
}

function annuityOf(plan: CatalogPlan, startAges: number[], draft: TermsDraft): AnnuityInput | undefined {
  const payout = preferred(plan.annuity?.forms ?? [], ({ form }) => form === draft.annuityForm);
  const startAge = preferred(startAges, (age) => age === (draft.startAge ?? USUAL_START_AGE));
  if (!payout || startAge === undefined) return undefined;
  return {
    startAge,
    form: payout.form,
    years: preferred(
      payout.years,
      (years) => years === draft.annuityYears,
      (years) => years === USUAL_ANNUITY_YEARS,
    ),
    reserveRatio: preferred(plan.annuity?.reserveRatios ?? [], (ratio) =>
      dec(ratio).eq(draft.reserveRatio ?? 0),
    ),
  };
}

function amountOf(
  plan: CatalogPlan,
  choice: PeriodChoice,
  units: number,
  draft: TermsDraft,
): Pick<Selection, 'amountKind' | 'amount' | 'amountRange'> {
  const premiumKind = plan.singlePremium ? 'singlePremium' : 'monthlyPremium';
  const amountKind = plan.kind === 'WHOLE_LIFE' ? 'sumInsured' : premiumKind;
  const min = dec(choice.minAmount).times(units).toFixed();
  const max = choice.maxAmount ? dec(choice.maxAmount).times(units).toFixed() : undefined;
  const usual = Decimal.max(min, Decimal.min(USUAL_AMOUNTS[amountKind], max ?? Infinity)).toFixed();
  // A typed amount is never moved into range: the agent is told instead.
  const typed = draft[amountKind];
  return { amountKind, amount: typed === null ? undefined : (typed ?? usual), amountRange: { min, max } };
}

/** Undefined until a product is chosen. */
export function select(products: readonly CatalogProduct[], draft: TermsDraft): Selection | undefined {
  const product = products.find(({ code }) => code === draft.product);
  const plan =
    product &&
    preferred(
      plansForSale(product),
      (it) => it.code === draft.plan && isOpen(it),
      isOpen,
      (it) => it.code === draft.plan,
    );
  if (!product || !plan) return undefined;

  const choices = choicesOf(plan);
  const termYears = preferred(choices, (it) => it.termYears === draft.termYears)?.termYears;
  const ofTerm = choices.filter((it) => it.termYears === termYears);
  const choice = preferred(ofTerm, (it) => it.paymentYears === draft.paymentYears);
  if (!choice) return undefined;

  const units = plan.soldInUnits && draft.units !== null ? (draft.units ?? 1) : undefined;
  const startAges = startAgesOf(plan, choice);
  return {
    product,
    plan,
    choice,
    units,
    ...amountOf(plan, choice, units || 1, draft),
    annuity: annuityOf(plan, startAges, draft),
    startAges,
    riders: plan.riders
      .filter(({ code }) => draft.riders?.[code] !== undefined)
      .map(({ code }) => ({ code, sumInsured: draft.riders?.[code] ?? undefined })),
    indexRate: choice.indexYears ? draft.indexRate : undefined,
    indexStartDate: choice.indexYears ? draft.indexStartDate : undefined,
  };
}

export function amountFieldOf({ amountKind }: Selection): 'basePremium' | 'sumInsured' {
  return amountKind === 'sumInsured' ? 'sumInsured' : 'basePremium';
}

/** Everything but the amount, as `solve` takes it. Undefined while a field is empty or the plan is closed. */
export function termsWithoutAmount(selection: Selection, insured: InsuredInput): TermsInput | undefined {
  const { product, plan, choice, units, annuity, indexStartDate } = selection;
  const riders = selection.riders.flatMap(({ code, sumInsured }) =>
    sumInsured ? [{ code, sumInsured }] : [],
  );
  const isComplete = riders.length === selection.riders.length && (!plan.soldInUnits || units !== undefined);
  if (!isComplete || !isOpen(plan)) return undefined;
  return {
    ...insured,
    product: product.code,
    plan: plan.code,
    termYears: choice.termYears ?? undefined,
    paymentYears: choice.paymentYears ?? undefined,
    units,
    annuity,
    riders: riders.length > 0 ? riders : undefined,
    indexStartDate,
  };
}

export function termsOf(selection: Selection, insured: InsuredInput): TermsInput | undefined {
  const terms = termsWithoutAmount(selection, insured);
  return terms && selection.amount ? { ...terms, [amountFieldOf(selection)]: selection.amount } : undefined;
}
