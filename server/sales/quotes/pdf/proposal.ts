import { FORM_LABELS } from '../../../../shared/confirmation';
import { formatDate } from '../../../../shared/format';
import { callout, masthead, remarksSection, tableSection } from '../../../platform/pdf/blocks';
import { Sheet } from '../../../platform/pdf/sheet';
import { chargesSection } from './charges-section';
import { cliffSection, premiumComparison, surrenderComparison } from './comparison-sections';
import { annuitySection, IN_WON, surrenderSections } from './illustration-sections';
import type { ProposalInput } from './inputs';
import type { Printable } from './printable-quote';
import {
  benefitsSection,
  partiesSection,
  premiumSection,
  ratesSection,
  termsAtAGlance,
  termsSection,
} from './terms-sections';

export default function proposalPdf(input: Printable<ProposalInput>): Promise<Buffer> {
  const { quote, quoteNumber } = input;
  const sheet = new Sheet(`가입설계서 ${quoteNumber}`);
  masthead(sheet, '가입설계서', `${quote.productName}\n${quote.planName}`, [
    ['설계번호', quoteNumber],
    ['설계일', formatDate(input.quotedOn)],
    ['담당 설계사', input.agentName],
  ]);
  termsAtAGlance(sheet, quote);
  sheet.gap(6);
  callout(sheet, '이 설계서의 금액은 설계일 기준의 예시이며, 실제 지급액을 보장하지 않습니다.', 'warning');
  partiesSection(sheet, input);
  termsSection(sheet, quote, '계약일 (예정)');
  premiumSection(sheet, quote);
  benefitsSection(sheet, quote);
  ratesSection(sheet, quote);

  annuitySection(sheet, quote);
  surrenderSections(sheet, quote);
  if (quote.comparison) {
    cliffSection(sheet, quote);
    tableSection(
      sheet,
      `표준형과 ${FORM_LABELS.premiums}`,
      premiumComparison(quote.comparison),
      '예시 · 월납',
    );
    tableSection(
      sheet,
      `표준형과 ${FORM_LABELS.surrenderValues}`,
      surrenderComparison(quote.comparison),
      IN_WON,
    );
  }
  chargesSection(sheet, quote);
  remarksSection(
    sheet,
    '가입 전에 꼭 확인하세요',
    quote.notices.map(({ title, message }) => [title, message]),
  );
  return sheet.finish(`${quote.productName} 가입설계서 · ${quoteNumber} · 모든 금액은 예시입니다`);
}
