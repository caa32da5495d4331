/** A sentence of the 확인서 with the faint words that the policyholder writes over. */
export interface Acknowledgement {
  before: string;
  phrase: string;
  after: string;
}

/** The statements of the 확인서. Any but a `phrase` may hold the placeholders. */
export interface ConfirmationWording {
  title: string;
  preamble: string;
  productNotice: string;
  payPeriodDefinition: string;
  ratioNote: string;
  handwritingNote: string;
  acknowledgements: Acknowledgement[];
  agentStatement: string;
  policyholderStatement: string;
}

export const PLACEHOLDERS = { agent: '{설계사}', policyholder: '{계약자}' } as const;

/** What 별첨 제1호 fixes and no template changes, for the screen and the PDF alike. */
export const FORM_LABELS = {
  comparison: '[필수비교 확인사항]',
  referenceCase: '(기준: 남자, 40세, 7년납, 월납, 주계약 보험가입금액 1,000만원, 특약제외)',
  premiums: '납입보험료 비교',
  surrenderValues: '해약환급금 및 환급률 비교',
  reduced: '해약환급금 일부(50%)지급형',
  standard: '표준형',
  agent: '[보험설계사 확인]',
  policyholder: '[보험계약자 확인]',
} as const;

/** What an admin calls each statement, in the order of the form. */
export const STATEMENT_LABELS = [
  ['title', '제목'],
  ['preamble', '머리말'],
  ['productNotice', '상품 안내'],
  ['payPeriodDefinition', '납입기간의 뜻'],
  ['ratioNote', '환급률 설명'],
  ['handwritingNote', '자필 기재 안내'],
  ['agentStatement', '보험설계사 확인 문장'],
  ['policyholderStatement', '보험계약자 확인 문장'],
] as const satisfies [keyof ConfirmationWording, string][];

export const MAX_ACKNOWLEDGEMENTS = 5;

/** How far the customer's own chart runs past the end of the pay period. */
export const MONTHS_SHOWN_AFTER_CLIFF = 48;

export const ARREARS_NOTE =
  '납입기간이 지났더라도 밀린 보험료가 있으면, 그 보험료를 모두 내야 납입 완료 후의 해약환급금을 받습니다.';

export function mapStatements(
  wording: ConfirmationWording,
  change: (text: string) => string,
): ConfirmationWording {
  const acknowledgements = wording.acknowledgements.map(({ before, phrase, after }) => ({
    before: change(before),
    phrase: change(phrase),
    after: change(after),
  }));
  const changed = { ...wording, acknowledgements };
  for (const [name] of STATEMENT_LABELS) changed[name] = change(wording[name]);
  return changed;
}

/** In one pass, so that a name which looks like a placeholder stays a name. */
export function fillNames(text: string, names: Record<keyof typeof PLACEHOLDERS, string>): string {
  return text.replace(/\{설계사\}|\{계약자\}/g, (found) =>
    found === PLACEHOLDERS.agent ? names.agent : names.policyholder,
  );
}

const SPACING = /[\s\p{Cf}]/gu;
/** The middle dot and what keyboards offer for it: 아래아, bullets, Japanese dots and the full stop. */
const DOTS = /[·\u0387ㆍ\u119e\u11a2‧•∙⋅・･․.．]/g;

/** What counts when typed words are compared: not spacing, Unicode form or dots. */
export function essenceOf(text: string): string {
  return text.replace(SPACING, '').replace(DOTS, '').normalize('NFKC');
}

export function matchesPhrase(typed: string, phrase: string): boolean {
  return essenceOf(typed) === essenceOf(phrase);
}

export function isSameName(one: string, other: string): boolean {
  return essenceOf(one).toLowerCase() === essenceOf(other).toLowerCase();
}
