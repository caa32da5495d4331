import { addMonths } from '../../../../shared/dates';
import { formatDate, formatPercent, formatWon, formatWonInWords } from '../../../../shared/format';
import { SEX_NAMES } from '../../../../shared/names';
import { type Fact, factsTable, keyFigures, tableSection } from '../../../platform/pdf/blocks';
import type { Sheet } from '../../../platform/pdf/sheet';
import type { Row } from '../../../platform/pdf/table';
import type { Party } from './inputs';
import type { PrintableQuote } from './printable-quote';
import {
  isSinglePremium,
  payoutName,
  payPeriodName,
  premiumLabel,
  rateBandsText,
  termName,
} from './terms-wording';

interface Parties {
  quote: PrintableQuote;
  policyholder: Party;
  insured: Party;
}

export function termsAtAGlance(sheet: Sheet, quote: PrintableQuote): void {
  keyFigures(sheet, [
    [premiumLabel(quote), formatWon(quote.premiumPayable)],
    ['납입기간', payPeriodName(quote)],
    ['보험기간', termName(quote)],
    ['보험가입금액', formatWonInWords(quote.sumInsured)],
  ]);
}

/** `others` are parties known by name alone. */
export function partiesSection(sheet: Sheet, parties: Parties, others: Fact[] = []): void {
  const { quote, policyholder, insured } = parties;
  const insuredFacts = [SEX_NAMES[quote.terms.sex], `${quote.insuranceAge}세`];
  tableSection(sheet, '계약 관계자', {
    columns: [
      { title: '구분', width: 3, isLabel: true },
      { title: '성명', width: 7.4 },
      { title: '생년월일', width: 4 },
      { title: '성별', width: 1.8, align: 'center' },
      { title: '보험나이', width: 2.2, align: 'center' },
    ],
    rows: [
      { cells: ['보험계약자', policyholder.name, formatDate(policyholder.birthDate)] },
      { cells: ['피보험자', insured.name, formatDate(insured.birthDate), ...insuredFacts] },
      ...others.map((other) => ({ cells: [...other] })),
    ],
  });
}

export function termsSection(sheet: Sheet, quote: PrintableQuote, dateLabel: string): void {
  const { contractDate, termYears, units, annuity } = quote.terms;
  const facts: Fact[] = [
    [dateLabel, formatDate(contractDate)],
    ['보험기간', termName(quote)],
    ['납입기간', payPeriodName(quote)],
    ['납입주기', isSinglePremium(quote) ? '일시납' : `월납 (총 ${quote.premiumCount}회)`],
  ];
  if (termYears !== undefined) facts.push(['만기일', formatDate(addMonths(contractDate, termYears * 12))]);
  if (units !== undefined) facts.push(['가입 구좌', `${units}구좌`]);
  if (annuity) {
    facts.push(['연금 지급형태', payoutName(quote.illustrations[0]?.annuity ?? annuity)]);
    facts.push(['노후행복자금', `선택비율 ${formatPercent(annuity.reserveRatio ?? '0')}`]);
  }
  tableSection(sheet, '가입 내용', factsTable(facts));
}

export function premiumSection(sheet: Sheet, quote: PrintableQuote): void {
  const rows: Row[] = [
    { cells: ['주계약 기본보험료', formatWon(quote.sumInsured), formatWon(quote.basePremium)] },
    ...(quote.discount === '0' ? [] : [{ cells: ['보험료 할인', '', `-${formatWon(quote.discount)}`] }]),
    ...quote.riders.map((rider) => ({
      cells: [rider.name, formatWon(rider.sumInsured), formatWon(rider.premium)],
    })),
    { cells: [premiumLabel(quote), '', formatWon(quote.premiumPayable)], isHighlighted: true },
  ];
  tableSection(sheet, '보험료', {
    columns: [
      { title: '구분', width: 2 },
      { title: '보험가입금액', width: 1, align: 'right' },
      { title: '보험료', width: 1, align: 'right' },
    ],
    rows,
  });
}

export function benefitsSection(sheet: Sheet, { benefits }: PrintableQuote): void {
  tableSection(sheet, '보장 내용', {
    columns: [
      { title: '급부', width: 4, isLabel: true },
      { title: '지급 사유와 기준', width: 11 },
      { title: '금액', width: 3.4, align: 'right' },
    ],
    rows: benefits.map(({ name, description, amount }) => ({
      cells: [name, description, amount === undefined ? '-' : formatWon(amount)],
    })),
  });
}

export function ratesSection(sheet: Sheet, { rates }: PrintableQuote): void {
  const yearly = (rate?: string): string => (rate ? `연 ${formatPercent(rate, 2)}` : '');
  const rows = [
    ['공시이율', yearly(rates.declared)],
    ['지수연동기간 공시이율', yearly(rates.indexPeriodDeclared)],
    ['평균공시이율', yearly(rates.average)],
    ['최저보증이율', rateBandsText(rates.minimumGuarantee)],
    ['적용이율', rateBandsText(rates.applied)],
  ].flatMap((cells) => (cells[1] ? { cells } : []));
  const aside = rates.isSample ? '아직 공시되지 않은 공시이율은 예시 이율로 적었습니다' : '';
  tableSection(
    sheet,
    '가입 시점의 이율',
    { columns: [{ width: 4, isLabel: true }, { width: 14.4 }], rows },
    aside,
  );
}
