const LONGEST_NAME = 100;
const UNIT = String.raw`(단위\s*:?)?\s*(연리?\s*%|%|(천|만|백만)?\s*원|년|세|krw|won|pt?|포인트)`;
/** Only hints that leave the meaning alone: 보험료(연납) and 생년월일(계약자) are other columns. */
const HINT = String.raw`\d+\s*자리|[ymd년월일 ./-]{6,}|[가-힣a-z]{1,6}(\s*/\s*[가-힣a-z]{1,6})+|남\s*,?\s*여|필수.*|선택.*|숫자.*|양력|(예시?|ex|e\.g)\s*[:.) ].*`;
const TRAILING = new RegExp(String.raw`([([]\s*(${UNIT}|${HINT})\s*[)\]][\s*]*){1,2}$`);

export type Names = readonly (string | RegExp)[];

/** Words that any importer takes for these columns, beside its own. */
export const DATE_NAMES: Names = [
  /^(날짜|일자|일시|[년연]월일|(거래|기준)(일|일자|일시|날짜))$/,
  /^(trade|local|transaction)?date(time)?$/,
];
export const MONTH_NAMES: Names = [/^(기준|적용|공시)?([년연]?월)$/, 'month'];
export const PRODUCT_NAMES: Names = [/^(보험)?상품(명|명칭|이름|코드)?$/, /^product(code|name)?$/];
export const PRODUCT_FALLBACKS: Names = ['보험명', '보험종목'];

/** "국고채 (3년) (연%)" → "국고채3년". AA+ stays apart from AA-. */
export function reduceName(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(TRAILING, '')
    .replaceAll('a+', 'aplus')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** As `reduceName`, but "" for what is too long to be a name. */
export function nameIn(text: string): string {
  return text && text.length <= LONGEST_NAME ? reduceName(text) : '';
}

const reducedAliases = new Map<string, string>();

/** `name` is reduced already. */
export function isAmong(names: Names, name: string): boolean {
  if (!name) return false;
  return names.some((alias) => {
    if (typeof alias !== 'string') return alias.test(name);
    if (!reducedAliases.has(alias)) reducedAliases.set(alias, reduceName(alias));
    return reducedAliases.get(alias) === name;
  });
}

export function isNameOf({ label, aliases }: { label: string; aliases: Names }, text: string): boolean {
  return isAmong([label, ...aliases], nameIn(text));
}
