import { isBusinessDay } from '../../../shared/business-days';
import { addDays, isWeekend, type LocalDate, yearOf } from '../../../shared/dates';

const LAST_SATURDAY_SESSION = '1998-12-05';
/** From here on the market has closed only on public holidays and the year's last weekday. */
export const CALENDAR_CERTAIN_FROM = '2001-01-01';
/** Where the tables behind `isBusinessDay` begin. */
const GAZETTED_FROM = '2018-01-01';

const YEARLY_HOLIDAYS = ['01-01', '03-01', '05-01', '05-05', '06-06', '08-15', '10-03', '12-25'];
const ELECTION_DAYS = [
  ...['2002-06-13', '2006-05-31', '2010-06-02', '2014-06-04'],
  ...['2004-04-15', '2008-04-09', '2012-04-11', '2016-04-13'],
  ...['2002-12-19', '2007-12-19', '2012-12-19', '2017-05-09'],
];
const TEMPORARY_HOLIDAYS = ['2002-07-01', '2015-08-14', '2016-05-06', '2017-10-02'];
const SUBSTITUTE_HOLIDAYS = ['2014-09-10', '2015-09-29', '2016-02-10', '2017-01-30', '2017-10-06'];
const ONE_OFF_HOLIDAYS = new Set([...ELECTION_DAYS, ...TEMPORARY_HOLIDAYS, ...SUBSTITUTE_HOLIDAYS]);

const LUNAR = new Intl.DateTimeFormat('en-u-ca-dangi', { timeZone: 'UTC', month: 'numeric', day: 'numeric' });

/** Whether the calendar alone says that the stock market held no session. */
export function isClosedByCalendar(date: LocalDate): boolean {
  const isSaturday = isWeekend(date) && isWeekend(addDays(date, 1));
  if (isWeekend(date) && !(isSaturday && date <= LAST_SATURDAY_SESSION)) return true;
  const isHoliday = date >= GAZETTED_FROM ? !isBusinessDay(date) : isEarlierHoliday(date);
  return isHoliday || isYearEndClosure(date) || isLunarHoliday(date);
}

function isEarlierHoliday(date: LocalDate): boolean {
  const [year, day] = [yearOf(date), date.slice(5)];
  const isArborDay = day === '04-05' && year <= 2005;
  const isConstitutionDay = day === '07-17' && year <= 2007;
  const isHangulDay = day === '10-09' && (year <= 1990 || year >= 2013);
  return (
    YEARLY_HOLIDAYS.includes(day) ||
    isArborDay ||
    isConstitutionDay ||
    isHangulDay ||
    ONE_OFF_HOLIDAYS.has(date)
  );
}

/** The year's last weekday; until 2000, a recess of several days around the new year. */
function isYearEndClosure(date: LocalDate): boolean {
  const day = date.slice(5);
  if (date < CALENDAR_CERTAIN_FROM) return day >= '12-27' || day <= '01-03';
  return day === '12-31' || (day >= '12-29' && isWeekend(addDays(date, 1)));
}

/** 설날 and 추석 with the day on either side, and 부처님 오신 날. */
function isLunarHoliday(date: LocalDate): boolean {
  const lunar = (offset: number): string => LUNAR.format(new Date(`${addDays(date, offset)}T12:00:00Z`));
  return ['1/1', '1/2', '4/8', '8/14', '8/15', '8/16'].includes(lunar(0)) || lunar(1) === '1/1';
}
