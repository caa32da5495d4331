import { getChoseong } from 'es-hangul';
import { badInput, type Tx } from '../../platform';
import { type Contract, ContractSearchKey } from './entities';

export const APPLICATION_PREFIX = 'A';
export const POLICY_PREFIX = 'C';

const LONGEST_KEY = 20;
const LONGEST_SEARCH = 200;
const KOREAN_NAME = /^[가-힣]{3,4}$/;
const START_OF_NUMBER = /^([AC])(\d{1,10})$/;

export type Search = { key: string } | { column: 'number' | 'applicationNumber'; from: string; to: string };

function normalize(text: string): string {
  return text.normalize('NFC').replace(/[\s-]/g, '').toUpperCase();
}

function keyOf(text: string): string {
  // "000012" and "12" name the same serial number.
  return [...normalize(text).replace(/^0+(?=\d+$)/, '')].slice(0, LONGEST_KEY).join('');
}

function prefixesOf(text: string): string[] {
  const letters = [...keyOf(text)];
  return letters.map((_, index) => letters.slice(0, index + 1).join(''));
}

function nameKeys(name: string): string[] {
  const others = KOREAN_NAME.test(name) ? [name.slice(-2), getChoseong(name)] : name.split(/\s+/).map(keyOf);
  return [...prefixesOf(name), ...others];
}

/**
 * Every prefix of a name is a key of its own, so that a search is an equality. Its matches then lie in the
 * index in page order, and a page for "김" costs the same however many 김 there are.
 */
function searchKeysOf({ id, parties, number, applicationNumber }: Contract): ContractSearchKey[] {
  const keys = [
    ...[parties.policyholder, parties.insured].flatMap(({ name }) => nameKeys(name)),
    ...[number, applicationNumber].map((text) => keyOf(text.slice(text.indexOf('-')))),
  ];
  return [...new Set(keys)].map((text) => ({ text, contractId: id }));
}

export async function indexForSearch(tx: Tx, contract: Contract): Promise<void> {
  await tx.db.delete(ContractSearchKey, { contractId: contract.id });
  await tx.db.insert(ContractSearchKey, searchKeysOf(contract));
}

/** Undefined for a blank text. */
export function parseSearch(text = ''): Search | undefined {
  if (text.length > LONGEST_SEARCH || text.includes('\0')) {
    throw badInput(`검색어는 제어 문자 없이 ${LONGEST_SEARCH}자 이내로 입력해 주세요.`);
  }
  if (text.trim() === '') return undefined;
  const [, prefix, digits] = START_OF_NUMBER.exec(normalize(text)) ?? [];
  if (digits === undefined) return { key: keyOf(text) };
  // Whole numbers as the bounds, which compare alike under every collation.
  const filledWith = (digit: string): string =>
    `${prefix}${digits.padEnd(10, digit).replace(/^\d{4}/, '$&-')}`;
  const column = prefix === APPLICATION_PREFIX ? 'applicationNumber' : 'number';
  return { column, from: filledWith('0'), to: filledWith('9') };
}
