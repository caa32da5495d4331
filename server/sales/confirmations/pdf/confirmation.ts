import { ARREARS_NOTE, fillNames, FORM_LABELS, mapStatements } from '../../../../shared/confirmation';
import { formatDate, formatWonInWords } from '../../../../shared/format';
import { formatInstant } from '../../../../shared/instants';
import { SEX_NAMES } from '../../../../shared/names';
import { callout, factsTable, footnotes, tableSection } from '../../../platform/pdf/blocks';
import { Sheet } from '../../../platform/pdf/sheet';
import { type Table, TableLayout } from '../../../platform/pdf/table';
import { COLOR, CONTENT_WIDTH, PAGE } from '../../../platform/pdf/theme';
import { cliffSection, premiumComparison, surrenderComparison } from '../../quotes/pdf/comparison-sections';
import { IN_WON } from '../../quotes/pdf/illustration-sections';
import type { Printable } from '../../quotes/pdf/printable-quote';
import { payPeriodName } from '../../quotes/pdf/terms-wording';
import type { ConfirmationInput } from './inputs';
import { SIGNATURE_LINE_HEIGHT, signatureLine, type SignatureLine } from './signature-lines';

type Input = Printable<ConfirmationInput>;

const BLANK_NAME = `[${' '.repeat(28)}]`;
const BLANK_DATE = '20        년        월        일';

/** 별첨 제1호 on the first page, in its own order, and the customer's own figures on the second. */
export default function confirmationPdf(unnamed: Input): Promise<Buffer> {
  const names = { policyholder: unnamed.policyholder.name, agent: unnamed.signing?.agent.name ?? BLANK_NAME };
  const input = { ...unnamed, wording: mapStatements(unnamed.wording, (text) => fillNames(text, names)) };
  const sheet = new Sheet(`계약자확인서 ${input.quoteNumber}`);
  opening(sheet, input);
  referenceTables(sheet, input);
  acknowledgements(sheet, input);
  signatures(sheet, input);
  sheet.newPage();
  ownComparison(sheet, input);
  const state = input.signing ? `전자서명 ${formatInstant(input.signing.signedAt)}` : '서면 작성용';
  return sheet.finish(
    `계약자확인서 · 설계번호 ${input.quoteNumber} · 서식 제${input.templateVersion}판 · ${state}`,
  );
}

function opening(sheet: Sheet, { wording }: Input): void {
  const titleStyle = { size: 15.5, bold: true, color: COLOR.brand };
  const title = sheet.type.wrap(wording.title, CONTENT_WIDTH, titleStyle);
  sheet.type.draw(title, PAGE.left, sheet.y - 4, 'center');
  sheet.gap(title.height + 3);
  callout(sheet, wording.preamble, 'brand', 'center');
  sheet.gap(8);
  sheet.paragraph(wording.productNotice, { marker: '•', bold: true });
  sheet.paragraph(wording.payPeriodDefinition, { marker: '-', indent: 11, size: 8.5 });
}

function referenceTables(sheet: Sheet, input: Input): void {
  const captioned = (caption: string, table: Table, aside: string): void => {
    const layout = new TableLayout(sheet, table);
    sheet.keep(layout.openingHeight + 20);
    sheet.gap(7);
    const asideBlock = sheet.type.fit(aside, CONTENT_WIDTH, { size: 7.5, color: COLOR.muted });
    sheet.type.draw(asideBlock, PAGE.left, sheet.y + 2, 'right');
    sheet.paragraph(`◆ ${caption}`, { bold: true });
    sheet.gap(2);
    layout.draw();
  };
  sheet.gap(8);
  sheet.paragraph(
    [
      { text: `${FORM_LABELS.comparison}  `, bold: true, color: COLOR.brand },
      { text: FORM_LABELS.referenceCase, size: 8.5 },
    ],
    { size: 10.5 },
  );
  captioned(FORM_LABELS.premiums, premiumComparison(input.reference), '예시');
  captioned(FORM_LABELS.surrenderValues, surrenderComparison(input.reference), IN_WON);
  footnotes(sheet, [input.wording.ratioNote, input.wording.handwritingNote]);
}

function acknowledgements(sheet: Sheet, input: Input): void {
  // On paper the words are large and pale enough to be written over with a pen.
  const ink = input.signing ? { color: COLOR.brand, size: 10 } : { color: COLOR.faint, size: 13 };
  sheet.gap(8);
  for (const { before, phrase, after } of input.wording.acknowledgements) {
    const words = { text: phrase, bold: true, underline: true, ...ink };
    sheet.paragraph([`${before} `, words, ` ${after}`], {
      marker: '•',
      leading: 19,
    });
  }
}

function signatures(sheet: Sheet, input: Input): void {
  const { signing, wording } = input;
  const date = signing ? formatDate(signing.signedOn) : BLANK_DATE;
  const block = (title: string, statement: string, lines: SignatureLine[]): void => {
    sheet.keep(42 + lines.length * SIGNATURE_LINE_HEIGHT);
    sheet.gap(11);
    sheet.paragraph(title, { size: 10, bold: true, color: COLOR.brand });
    sheet.paragraph(statement, { indent: 11 });
    for (const line of lines) signatureLine(sheet, line);
  };
  block(FORM_LABELS.agent, wording.agentStatement, [{ role: '보험설계사', date, signature: signing?.agent }]);
  block(FORM_LABELS.policyholder, wording.policyholderStatement, [
    { role: '보험계약자', date, signature: signing?.policyholder },
    { role: '친권자', signature: signing?.guardians[0] },
    { role: '친권자', signature: signing?.guardians[1] },
  ]);
  if (signing?.soleGuardianReason)
    footnotes(sheet, [`친권자 1인이 서명한 사유: ${signing.soleGuardianReason}`]);
  if (!signing && input.needsGuardians) {
    footnotes(sheet, ['미성년 계약자이므로 친권자 두 분이 서명합니다. 한 분만 서명하는 사유:']);
  }
}

function ownComparison(sheet: Sheet, { quote, policyholder, insured }: Input): void {
  if (!quote.comparison) return;
  const terms = factsTable([
    ['보험계약자', policyholder.name],
    ['피보험자', `${insured.name} (${SEX_NAMES[quote.terms.sex]}, 보험나이 ${quote.insuranceAge}세)`],
    ['상품', quote.productName],
    ['보험종목', quote.planName],
    ['보험가입금액', formatWonInWords(quote.sumInsured)],
    ['납입기간', `${payPeriodName(quote)}, 월납`],
  ]);
  tableSection(sheet, '고객님의 가입 조건으로 본 비교', terms);
  tableSection(sheet, FORM_LABELS.premiums, premiumComparison(quote.comparison), '예시');
  tableSection(sheet, FORM_LABELS.surrenderValues, surrenderComparison(quote.comparison), IN_WON);
  cliffSection(sheet, quote);
  footnotes(sheet, [
    ARREARS_NOTE,
    '보험료를 매회 제날짜에 내고 추가납입, 중도인출, 보험계약대출이 없다고 가정한 예시입니다.',
  ]);
}
