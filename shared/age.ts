import { addMonths, type LocalDate, wholeMonthsBetween } from './dates';

/** 만 나이. */
export function actualAge(birthDate: LocalDate, on: LocalDate): number {
  return Math.floor(wholeMonthsBetween(birthDate, on) / 12);
}

/** 보험나이: six months or more past a birthday count as a year. Born 1988-10-02, 28 on 2016-04-13. */
export function insuranceAge(birthDate: LocalDate, on: LocalDate): number {
  return Math.floor((wholeMonthsBetween(birthDate, on) + 6) / 12);
}

/** 상령일: the first day after `on` on which a new contract's 보험나이 is one higher. */
export function nextAgeChangeDate(birthDate: LocalDate, on: LocalDate): LocalDate {
  return addMonths(birthDate, insuranceAge(birthDate, on) * 12 + 6);
}

/** Under 19 by actual age, so that a policyholder needs the 친권자. */
export function isMinor(birthDate: LocalDate, on: LocalDate): boolean {
  return actualAge(birthDate, on) < 19;
}
