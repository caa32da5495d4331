import { disassemble, getChoseong } from 'es-hangul';
import type { SelectQueryBuilder } from 'typeorm';
import { cleanText, whereContains } from '../../platform';
import { dialectOf } from '../../platform/database/queries';
import type { Customer } from './entities';

const CONSONANT = /[ㄱ-ㅎ]/g;
const PHONE_PART = /^\+?[\d\s().-]*\d[\d\s().-]*$/;

/** "김철수" → "ㄱㅊㅅ". Letters other than Hangul stay, so that positions match the name's. */
export function initialsOf(name: string): string {
  return name.replace(/[가-힣]/g, (syllable) => getChoseong(syllable));
}

/** By part of the name, by 초성 alone or mixed with syllables ("김ㅊㅅ"), or by part of the phone number. */
export function whereCustomerMatches(
  query: SelectQueryBuilder<Customer>,
  search: string | undefined,
): SelectQueryBuilder<Customer> {
  const text = cleanText(search ?? '');
  // Names are stored under the collation that sorts 가나다, which knows the case of ASCII letters only.
  const collation = dialectOf(query.connection.manager) === 'postgres' ? ' COLLATE "default"' : '';
  const column = (name: keyof Customer): string => `${query.alias}.${name}${collation}`;
  const narrow = text.normalize('NFKC');
  if (PHONE_PART.test(narrow)) {
    const digits = narrow.replace(/^\+82[\s-]*0?/, '0').replace(/\D/g, '');
    return whereContains(query, [column('phone'), column('name')], digits);
  }
  if (!text.match(CONSONANT)) return whereContains(query, [column('name')], text);

  // A Korean keyboard joins ㅂ and ㅅ into ㅄ as they are typed.
  const letters = text.replace(CONSONANT, (consonant) => disassemble(consonant));
  whereContains(query, [column('initials')], initialsOf(letters));
  for (const syllables of letters.split(CONSONANT)) whereContains(query, [column('name')], syllables);
  return query;
}
