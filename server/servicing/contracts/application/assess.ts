import { isMinor } from '../../../../shared/age';
import type { LocalDate } from '../../../../shared/dates';
import { formatDate } from '../../../../shared/format';
import { channelsInWords } from '../../../../shared/names';
import type { SalesChannel } from '../../../../shared/names';
import { findPlan, quoteTerms } from '../../../engine';
import type { Product } from '../../../engine/model/product';
import type { IndexElection, Terms } from '../../../engine/model/terms';
import { type Context, sellsThrough } from '../../../platform';
import { loadUser } from '../../../platform/access/users';
import { findSignedForm, type SignedForm } from '../../../sales/confirmations/signed-forms';
import type { SavedQuote } from '../../../sales/quotes/entities';
import { savedFigures } from '../../../sales/quotes/figures';
import { type PlanPricing, pricingFor } from '../../../sales/quotes/pricing';
import type { ApplicationCheck, Parties } from '../model';
import { checkContractDate, proposedContractDate } from './contract-date';
import { checkFreshness } from './freshness';
import { checkIndexChoice, checkIndexStartSetter } from './index-terms';
import { checkConsent, checkGuardianship, partiesOf, type PartyDetails } from './parties';

export interface ApplicationDetails extends PartyDetails {
  contractDate?: LocalDate;
  indexChoice?: IndexElection;
}

/** The application that a saved quote would make now, and how it stands against each rule. */
export interface Assessment {
  terms: Terms;
  parties: Parties;
  channel: SalesChannel | null;
  premiumCount: number;
  pricing: PlanPricing;
  checks: ApplicationCheck[];
}

/** An admin enters business on behalf of a channel: the product's own, or else that of the quote's owner. */
async function channelOf(ctx: Context, product: Product, saved: SavedQuote): Promise<SalesChannel | null> {
  if (ctx.caller.role !== 'ADMIN') return ctx.caller.channel;
  return product.channels?.value[0] ?? (await loadUser(ctx, saved.ownerId))?.channel ?? null;
}

function checkChannel(
  ctx: Context,
  { name, channels }: Product,
  channel: SalesChannel | null,
): ApplicationCheck {
  const finding = channel ? channelsInWords([channel]) : '채널 미지정';
  const check = { kind: 'CHANNEL', title: '판매 채널', finding } as const;
  if (!channels || sellsThrough(ctx.caller, channels.value)) return { ...check, violations: [] };
  const allowed = channelsInWords(channels.value);
  const message = `${name}은 ${allowed}에서만 청약할 수 있습니다(현재: ${finding}).`;
  return { ...check, violations: [{ code: 'SALES_CHANNEL', message, clause: channels.clause }] };
}

function checkConfirmation(product: Product, terms: Terms, form: SignedForm | null): ApplicationCheck {
  const check = { kind: 'CONFIRMATION', title: '계약자확인서' } as const;
  const plan = findPlan(product, terms.plan);
  const rule = plan?.kind === 'wholeLife' ? plan.reducedSurrender : undefined;
  if (!rule) return { ...check, finding: '해당 없음', violations: [] };
  if (form) {
    const method = form.method === 'PAPER' ? '서면 서명본 등록' : '전자서명';
    return { ...check, finding: `${formatDate(form.signedOn)} ${method}`, violations: [] };
  }
  const message = '해약환급금 일부(50%)지급형은 확인서에 서명을 받은 뒤에 청약할 수 있습니다.';
  return {
    ...check,
    finding: '서명 전',
    violations: [{ code: 'CONFIRMATION_REQUIRED', message, clause: rule.clause }],
  };
}

/** A 참여율 means nothing beside the 공시이율, so it is not kept. */
function electionOf({ indexChoice }: ApplicationDetails): IndexElection | undefined {
  if (!indexChoice) return undefined;
  const { linked, participationOption = 0 } = indexChoice;
  return linked ? { linked, participationOption } : { linked };
}

export async function assessApplication(
  ctx: Context,
  saved: SavedQuote,
  details: ApplicationDetails = {},
): Promise<Assessment> {
  const requestedDate = details.contractDate ?? proposedContractDate(ctx, saved);
  const dateCheck = checkContractDate(ctx, requestedDate);
  // With a date that cannot be used, the other rules are still worth reporting for today.
  const contractDate = dateCheck.violations.length === 0 ? requestedDate : ctx.today;
  const terms = { ...saved.terms, contractDate, indexChoice: electionOf(details) };
  const [pricing, figures, form] = await Promise.all([
    pricingFor(ctx, terms),
    savedFigures(ctx, saved),
    findSignedForm(ctx, saved.id),
  ]);
  const { product, basisVersion } = pricing;
  const { violations, quote: current } = quoteTerms(product, terms, pricing);
  const channel = await channelOf(ctx, product, saved);
  const parties = partiesOf(saved, form, details, contractDate);
  const confirmation = checkConfirmation(product, terms, form);
  const guardiansWillSign =
    confirmation.violations.length > 0 && isMinor(saved.policyholderBirthDate, ctx.today);
  const checks: ApplicationCheck[] = [
    dateCheck,
    checkFreshness({ saved: figures, current, basisVersion, contractDate }),
    {
      kind: 'TERMS',
      title: '가입 조건',
      finding: '사업방법서와 계약인수 기준의 나이·기간·금액',
      violations: [...violations, ...(await checkIndexStartSetter(ctx, saved))],
    },
    // Terms that cannot be quoted cannot be opened as a policy either.
    ...(current ? await checkIndexChoice(ctx, terms, saved.basisVersion) : []),
    checkChannel(ctx, product, channel),
    confirmation,
    ...(guardiansWillSign ? [] : [checkGuardianship(parties, contractDate)]),
    checkConsent(parties),
  ];
  return { terms, parties, channel, premiumCount: figures.premiumCount, pricing, checks };
}
