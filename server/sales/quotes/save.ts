import type { LocalDate } from '../../../shared/dates';
import type { Violation } from '../../../shared/violations';
import { checkTerms } from '../../engine';
import type { Terms } from '../../engine/model/terms';
import {
  cleanText,
  type Context,
  idempotentAfter,
  newId,
  nextDocumentNumber,
  refuseIfAny,
  type Tx,
} from '../../platform';
import { audit } from '../../platform/audit/service';
import { checkPerson, checkPhone, isSamePerson } from '../customers/person';
import { fileUnderCustomer, findCustomer } from '../customers/service';
import { SavedQuote, SavedQuoteFigures } from './entities';
import { packFigures } from './figures';
import type { SaveQuoteInput } from './graphql/types';
import { priceTerms, pricingFor, toTerms } from './pricing';
import { checkReference, cleanReference } from './reference';
import { insuredOf, policyholderOf, requireSavedQuote } from './service';

function checkParties(
  { policyholder, insured, phone }: SaveQuoteInput,
  terms: Terms,
  today: LocalDate,
): Violation[] {
  const violations = [
    ...checkPerson(
      policyholder,
      '계약자',
      today < terms.contractDate ? today : terms.contractDate,
      'policyholder',
    ),
    ...(insured ? checkPerson(insured, '피보험자', today, 'insured') : []),
    ...checkPhone(phone),
  ];
  if ((insured ?? policyholder).birthDate === terms.birthDate) return violations;
  const mismatch = insured
    ? { field: 'insured.birthDate', message: '피보험자의 생년월일이 설계 조건의 생년월일과 다릅니다.' }
    : {
        field: 'policyholder.birthDate',
        message:
          '계약자의 생년월일이 설계 조건의 생년월일과 다릅니다. 피보험자가 다른 사람이면 따로 입력해 주세요.',
      };
  return [...violations, { code: 'INVALID_INPUT', ...mismatch }];
}

/** Prices the terms, and gives the step that stores them and returns the new id. */
async function prepareQuote(ctx: Context, input: SaveQuoteInput): Promise<(tx: Tx) => Promise<string>> {
  const { policyholder, insured, indexRate, phone } = input;
  const terms = toTerms(ctx, input.terms);
  const pricing = await pricingFor(ctx, terms);
  refuseIfAny([
    ...checkTerms(pricing.product, terms, pricing.limits),
    ...checkParties(input, terms, ctx.today),
    ...checkReference(input.reference),
  ]);
  const quote = priceTerms(pricing, terms, indexRate);
  const content = packFigures(quote);
  const otherInsured = insured && !isSamePerson(insured, policyholder) ? insured : undefined;

  return async (tx) => {
    const sex = otherInsured ? undefined : terms.sex;
    const customer = await fileUnderCustomer(tx, { ...policyholder, sex, phone }, input.customerId);
    const saved: SavedQuote = {
      id: newId(),
      number: await nextDocumentNumber(tx, 'Q'),
      reference: cleanReference(input.reference),
      ownerId: customer.ownerId,
      customerId: customer.id,
      policyholderName: customer.name,
      policyholderBirthDate: customer.birthDate,
      insuredName: otherInsured ? cleanText(otherInsured.name) : null,
      productCode: terms.product,
      planCode: terms.plan,
      terms: quote.terms,
      indexRate: indexRate ?? null,
      basisVersion: pricing.basisVersion,
      rates: pricing.rates,
      insuranceAge: quote.insuranceAge,
      sumInsured: quote.sumInsured,
      premiumPayable: quote.premiumPayable,
      savedOn: tx.today,
      createdAt: tx.now(),
    };
    await tx.db.insert(SavedQuote, saved);
    await tx.db.insert(SavedQuoteFigures, { savedQuoteId: saved.id, content });
    await audit(tx, { action: 'quote.save', subjectId: saved.id, summary: `가입설계 ${saved.number} 저장` });
    return saved.id;
  };
}

export async function saveQuote(
  ctx: Context,
  { idempotencyKey: key, ...content }: SaveQuoteInput,
): Promise<SavedQuote> {
  const request = { key, operation: 'saveQuote', content };
  return requireSavedQuote(ctx, await idempotentAfter(ctx, request, () => prepareQuote(ctx, content)));
}

async function inputOfCopy(ctx: Context, id: string, reference?: string): Promise<SaveQuoteInput> {
  const saved = await requireSavedQuote(ctx, id, 'id');
  const name = (await findCustomer(ctx, saved.customerId))?.name ?? saved.policyholderName;
  return {
    terms: { ...saved.terms, contractDate: undefined, indexStartDate: undefined },
    policyholder: { ...policyholderOf(saved), name },
    insured: saved.insuredName === null ? undefined : insuredOf(saved),
    indexRate: saved.indexRate ?? undefined,
    customerId: saved.customerId,
    reference: reference ?? saved.reference ?? undefined,
  };
}

/** The same terms and parties as a new quote, at today's date, rates and basis. */
export async function copyQuote(
  ctx: Context,
  id: string,
  reference?: string,
  key?: string,
): Promise<SavedQuote> {
  const copyId = await idempotentAfter(
    ctx,
    { key, operation: 'copyQuote', content: { id, reference } },
    async () => prepareQuote(ctx, await inputOfCopy(ctx, id, reference)),
  );
  return requireSavedQuote(ctx, copyId);
}
