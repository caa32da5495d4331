import { formatDate } from '../../../../shared/format';
import { ANNUITY_FOLLOWS_RATE } from '../../../../shared/names';
import type { DisclosureCode } from '../../../engine/model/quote';
import { type Fact, masthead, remarksSection } from '../../../platform/pdf/blocks';
import { Sheet } from '../../../platform/pdf/sheet';
import type { Printable } from '../../../sales/quotes/pdf/printable-quote';
import {
  benefitsSection,
  partiesSection,
  premiumSection,
  ratesSection,
  termsAtAGlance,
  termsSection,
} from '../../../sales/quotes/pdf/terms-sections';
import { isSinglePremium } from '../../../sales/quotes/pdf/terms-wording';
import type { PolicyInput } from './inputs';

const ATTESTATION = '아래 내용과 약관에 따라 보험계약이 성립하였음을 증명하여 이 증권을 드립니다.';

const RIGHTS: Fact[] = [
  [
    '청약철회',
    '이 증권을 받은 날부터 15일과 청약한 날부터 30일 중 먼저 오는 날까지 청약을 철회할 수 있으며, 낸 보험료를 모두 돌려드립니다.',
  ],
  [
    '품질보증해지',
    '약관과 청약서를 받지 못했거나, 약관의 중요한 내용을 설명받지 못했거나, 청약서에 자필서명을 하지 않았다면 계약이 성립한 날부터 3개월 안에 계약을 취소할 수 있습니다. 낸 보험료에 보험계약대출이율로 이자를 더해 돌려드립니다.',
  ],
];

const LAPSE: Fact = [
  '보험료 연체',
  '보험료가 밀리면 14일 이상의 납입최고기간을 정해 알려 드립니다. 그 기간이 끝날 때까지 내지 않으면 다음 날 계약이 해지됩니다.',
];

/** The quote's disclosures that still matter once the contract is in force. */
const LASTING_DISCLOSURES: DisclosureCode[] = [
  'ILLUSTRATIVE',
  'EARLY_LOSS',
  'EARLY_SURRENDER_RATE',
  'REDUCED_SURRENDER',
  'DEPOSIT_PROTECTION',
];

export default function policyPdf(input: Printable<PolicyInput>): Promise<Buffer> {
  const { quote, contractNumber, confirmationSha256, indexYear } = input;
  const sheet = new Sheet(`보험증권 ${contractNumber}`);
  masthead(sheet, '보험증권', `${quote.productName}\n${quote.planName}`, [
    ['증권번호', contractNumber],
    ['발행일', formatDate(input.issuedOn)],
    ['담당 설계사', input.agentName],
  ]);
  sheet.paragraph(ATTESTATION, { size: 10 });
  sheet.gap(10);
  termsAtAGlance(sheet, quote);
  partiesSection(sheet, input, [
    ['사망 시 수익자', input.beneficiaryName ?? '법정상속인'],
    ...(input.guardianNames ?? []).map((name): Fact => ['친권자', name]),
  ]);
  termsSection(sheet, quote, '계약일');
  premiumSection(sheet, quote);
  benefitsSection(sheet, quote);
  ratesSection(sheet, quote);

  const remarks = [...RIGHTS, ...(isSinglePremium(quote) ? [] : [LAPSE])];
  if (indexYear) {
    const { start, description } = indexYear;
    remarks.push([
      '주가지수평가기간',
      `${formatDate(start)}에 시작하며, 청약 때 정한 연동이율은 ${description}입니다.`,
    ]);
  }
  if (quote.terms.annuity) remarks.push(['연금액', ANNUITY_FOLLOWS_RATE]);
  for (const { code, title, message } of quote.notices) {
    if (LASTING_DISCLOSURES.includes(code)) remarks.push([title, message]);
  }
  if (confirmationSha256) remarks.push(['계약자확인서', `서명본의 SHA-256\n${confirmationSha256}`]);
  remarksSection(sheet, '계약자의 권리와 유의사항', remarks);
  return sheet.finish(`${quote.productName} 보험증권 · ${contractNumber}`);
}
