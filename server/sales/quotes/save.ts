import type { LocalDate } from '../../../shared/dates';
import type { Violation } from '../../../shared/violations';
import { checkTerms } from '../../engine';
import type { Terms } from '../../engine/model/terms';
import { cleanText, type Context, newId, nextDocumentNumber, refuseIfAny } from '../../platform';
import { audit } from '../../platform/audit/service';
import { checkPerson, checkPhone, isSamePerson } from '../customers/person';
import { fileUnderCustomer, findCustomer } from '../customers/service';
import { SavedQuote, SavedQuoteFigures } from './entities';
import { packFigures } from './figures';
import type { SaveQuoteInput } from './graphql/types';
import { priceTerms, pricingFor, toTerms } from './pricing';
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

export async function saveQuote(ctx: Context, input: SaveQuoteInput): Promise<SavedQuote> {
  const { policyholder, insured, indexRate, phone } = input;
  const terms = toTerms(ctx, input.terms);
  const pricing = await pricingFor(ctx, terms);
  refuseIfAny([
    ...checkTerms(pricing.product, terms, pricing.limits),
    ...checkParties(input, terms, ctx.today),
  ]);
  const quote = priceTerms(pricing, terms, indexRate);
  const content = packFigures(quote);
  const otherInsured = insured && !isSamePerson(insured, policyholder) ? insured : undefined;

  return ctx.transaction(async (tx) => {
    const sex = otherInsured ? undefined : terms.sex;
    const customer = await fileUnderCustomer(tx, { ...policyholder, sex, phone }, input.customerId);
    const saved: SavedQuote = {
      id: newId(),
      number: await nextDocumentNumber(tx, 'Q'),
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
    return saved;
  });
}

/** The same terms and parties as a new quote, at today's date, rates and basis. */
export async function copyQuote(ctx: Context, id: string): Promise<SavedQuote> {
  const saved = await requireSavedQuote(ctx, id, 'id');
  const name = (await findCustomer(ctx, saved.customerId))?.name ?? saved.policyholderName;
  return saveQuote(ctx, {
    terms: { ...saved.terms, contractDate: undefined, indexStartDate: undefined },
    policyholder: { ...policyholderOf(saved), name },
    insured: saved.insuredName === null ? undefined : insuredOf(saved),
    indexRate: saved.indexRate ?? undefined,
    customerId: saved.customerId,
  });
}
