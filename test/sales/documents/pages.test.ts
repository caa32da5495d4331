import { stopRenderer } from '../../../server/platform/pdf/renderer';
import { renderConfirmationPdf } from '../../../server/sales/confirmations/pdf/render';
import { renderProposalPdf } from '../../../server/sales/quotes/pdf/render';
import { renderPolicyPdf } from '../../../server/servicing/contracts/pdf/render';
import { formatNumber, formatPercent, formatWon } from '../../../shared/format';
import { TERMS } from '../../engine/support';
import { layoutFaults, pdfText, readPdf } from '../../support/read-pdf';
import { blankConfirmation, LONG_NAME, policyOf, proposalOf, signedConfirmation } from './samples';

afterAll(stopRenderer);

const figures = (row) => `${formatNumber(row.surrenderValue)} ${formatPercent(row.refundRatio, 2)}`;
const withoutSpaces = (text: string) => text.replace(/\s/g, '');

function comparisonLines({ rows }) {
  const side = (row) => `${formatNumber(row.premiumsPaid)} ${figures(row)}`;
  return rows.map(({ years, reduced, standard }) => `${years}년 ${side(reduced)} ${side(standard)}`);
}

describe('the 가입설계서', () => {
  test.each(Object.entries(TERMS))(
    'of %s holds every section and row, within the margins',
    async (_, terms) => {
      const input = proposalOf(terms, LONG_NAME);
      const { quote } = input;
      const pages = readPdf(await renderProposalPdf(input));
      const text = pages.map((page) => page.text).join('\n');

      const expected = [
        ...['Q2026-000123', '2026년 3월 10일', '보험나이', '40세', '南宮鮮于諸葛非龜똠뷁', '예시'],
        ...['계약체결비용', '계약관리비용', '위험보험료', '해약공제', '예금자보호', quote.productName],
        formatWon(quote.premiumPayable),
        ...quote.benefits.map((benefit) => benefit.name),
        ...quote.illustrations.map((illustration) => illustration.label),
        ...quote.illustrations.flatMap(({ annuity }) => (annuity ? formatWon(annuity.yearlyAmount) : [])),
        ...(quote.illustrations[0]?.defaultMonths ?? []).map((months) =>
          quote.illustrations.map((illustration) => figures(illustration.rowAt(months))).join(' '),
        ),
      ];
      expect(expected.filter((words) => !text.includes(words))).toEqual([]);
      expect(pages.flatMap(layoutFaults)).toEqual([]);
      expect(pages.some((page) => page.segmentCount > 200)).toBe(true);
      pages.forEach((page, index) => expect(page.lines.at(-1)).toContain(`${index + 1} / ${pages.length}`));
    },
  );

  test('shows the discount and each rider, which add up to the premium', async () => {
    const riders = [{ code: 'term', sumInsured: '10000000' }];
    const withRider = proposalOf({ ...TERMS.moneyPlan, riders });
    const [rider] = withRider.quote.riders;
    expect(pdfText(await renderProposalPdf(withRider))).toContain(
      `500,000원\n${rider?.name} 10,000,000원 ${formatWon(rider?.premium ?? '')}\n월 납입보험료 ${formatWon(withRider.quote.premiumPayable)}`,
    );
    expect(pdfText(await renderProposalPdf(proposalOf(TERMS.powerdex)))).toContain(
      '1,000,000원\n보험료 할인 -7,500원\n월 납입보험료 992,500원',
    );
  });
});

describe('the 확인서', () => {
  test("has the filed form on one page, in order, and the customer's own figures on the next", async () => {
    const input = blankConfirmation();
    const [form, own, ...rest] = readPdf(await renderConfirmationPdf(input));

    const inOrder = [
      '해약환급금 일부(50%)지급형 상품 가입에 대한 계약자확인서',
      '(기준: 남자, 40세, 7년납, 월납, 주계약 보험가입금액 1,000만원, 특약제외)',
      '◆ 납입보험료 비교',
      `보험료 ${formatWon(input.reference.reducedPremium)} ${formatWon(input.reference.standardPremium)}`,
      '◆ 해약환급금 및 환급률 비교',
      ...comparisonLines(input.reference),
      '비교·확인',
      '해약환급금이 적으며',
      '[보험설계사 확인]',
      '[보험계약자 확인]',
      '친권자 (인/서명)\n친권자 (인/서명)',
    ].map((words) => form?.text.indexOf(words) ?? -1);
    expect(inOrder).not.toContain(-1);
    expect(inOrder).toEqual(inOrder.toSorted((one, other) => one - other));
    expect(form?.imageCount).toBe(0);

    const beforeCliff = input.quote.illustrations[0]?.rowAt(83).surrenderValue ?? '';
    expect(own?.lines).toEqual(expect.arrayContaining(comparisonLines(input.quote.comparison)));
    expect(own?.text).toContain(`6년 11개월 ${formatWon(beforeCliff)}`);
    expect(rest).toEqual([]);
  });

  test('once signed, bears the signatures, the date and the time in Seoul', async () => {
    const [form] = readPdf(await renderConfirmationPdf(signedConfirmation()));
    expect(form?.imageCount).toBe(3);
    expect(form?.text).toContain('2026년 3월 10일 보험계약자 홍길동');
    expect(form?.text).toContain('사유: 단독 친권');
    expect(form?.text).toContain('서식 제1판 · 전자서명 2026-03-10 00:30:00');
  });

  test('stays within its margins under the longest names', async () => {
    const pages = readPdf(await renderConfirmationPdf(signedConfirmation(LONG_NAME)));
    expect(pages.flatMap(layoutFaults)).toEqual([]);
    expect(withoutSpaces(pages[0]?.text ?? '')).toContain(LONG_NAME);
  });
});

test('the 보험증권 names the contract, its parties, its cover and the signed form', async () => {
  const confirmationSha256 = 'ab12'.repeat(16);
  const input = { ...policyOf(TERMS.wholeLife), guardianNames: ['홍판서', LONG_NAME], confirmationSha256 };
  const pages = readPdf(await renderPolicyPdf(input));
  const text = pages.map((page) => page.text).join('\n');
  for (const words of [
    'C2026-000045',
    '친권자 홍판서',
    '법정상속인',
    '100,000,000원',
    '청약철회',
    confirmationSha256,
  ]) {
    expect(text).toContain(words);
  }
  expect(pages.flatMap(layoutFaults)).toEqual([]);
});

test('a document that cannot be drawn fails alone, and a stopped renderer starts again', async () => {
  const broken = { ...policyOf(TERMS.savings), issuedOn: undefined as never };
  await expect(renderPolicyPdf(broken)).rejects.toMatchObject({ name: 'TypeError' });
  const inHand = renderPolicyPdf(policyOf(TERMS.savings));
  await stopRenderer();
  expect(pdfText(await inHand)).toContain('보험증권');
  expect(pdfText(await renderPolicyPdf(policyOf(TERMS.annuity)))).toContain('60세 연금개시');
});
