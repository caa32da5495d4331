import { insuranceAge, nextAgeChangeDate } from '../../../../shared/age';
import type { LocalDate } from '../../../../shared/dates';
import { formatDate, formatPercent, formatWon } from '../../../../shared/format';
import { dec } from '../../../../shared/money';
import type { Quote } from '../../../engine/model/quote';
import type { ApplicationCheck } from '../model';

interface Versions {
  saved: Quote & { basisVersion: number };
  /** The same terms priced now, for the contract date. Absent where they can no longer be quoted. */
  current?: Quote;
  basisVersion: number;
  contractDate: LocalDate;
}

const RATE_NAMES = [
  ['declared', '공시이율'],
  ['indexPeriodDeclared', '주가지수연동기간의 공시이율'],
  ['average', '평균공시이율'],
] as const;

function ageChanges({ saved, contractDate }: Versions): string[] {
  const { birthDate, contractDate: quotedFor } = saved.terms;
  const age = insuranceAge(birthDate, contractDate);
  if (age === saved.insuranceAge) return [];
  const ageChange = formatDate(
    nextAgeChangeDate(birthDate, quotedFor < contractDate ? quotedFor : contractDate),
  );
  const cause =
    age > saved.insuranceAge ? `상령일(${ageChange})이 지나` : `계약일이 상령일(${ageChange}) 전이라`;
  return [`${cause} 보험나이가 ${saved.insuranceAge}세에서 ${age}세로 바뀌었습니다.`];
}

function rateChanges({ saved, current }: Versions): string[] {
  return RATE_NAMES.flatMap(([key, name]) => {
    const [before, now] = [saved.rates[key], current?.rates[key]];
    if (before === undefined || now === undefined || dec(before).eq(now)) return [];
    return [`${name}이 연 ${formatPercent(before, 2)}에서 ${formatPercent(now, 2)}로 바뀌었습니다.`];
  });
}

function basisChanges({ saved, basisVersion }: Versions): string[] {
  if (saved.basisVersion === basisVersion) return [];
  return [`기초율이 개정되었습니다(버전 ${saved.basisVersion} → ${basisVersion}).`];
}

function advice({ saved, current }: Versions): string {
  if (!current || current.premiumPayable === saved.premiumPayable) return '다시 설계한 뒤 청약해 주세요.';
  const premiums = `${formatWon(saved.premiumPayable)}에서 ${formatWon(current.premiumPayable)}`;
  return `보험료가 ${premiums}으로 달라지니 다시 설계한 뒤 청약해 주세요.`;
}

/** Whether the figures that the customer saw still hold on the contract date. */
export function checkFreshness(versions: Versions): ApplicationCheck {
  const { insuranceAge: age, rates, basisVersion } = versions.saved;
  const changes = [...ageChanges(versions), ...rateChanges(versions), ...basisChanges(versions)];
  const declared = rates.declared === undefined ? [] : [`공시이율 연 ${formatPercent(rates.declared, 2)}`];
  return {
    kind: 'FRESHNESS',
    title: '설계 기준',
    finding: [`보험나이 ${age}세`, ...declared, `기초율 버전 ${basisVersion}`].join(', '),
    violations:
      changes.length === 0
        ? []
        : [{ code: 'QUOTE_STALE', field: 'savedQuoteId', message: [...changes, advice(versions)].join(' ') }],
  };
}
