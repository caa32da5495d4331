import { groupBy } from './collections';
import { addDays, dayOfWeek, isWeekend, type LocalDate } from './dates';

/** Korean names by date. */
export type Holidays = ReadonlyMap<LocalDate, string>;

interface Holiday {
  date: LocalDate;
  name: string;
  /** The first year in which it earns a 대체공휴일. */
  substitutedFrom?: number;
  /** 설날 and 추석 earn none for falling on a Saturday. */
  isFestival?: boolean;
}

const [WEDNESDAY, SATURDAY, SUNDAY] = [3, 6, 7];

/** Past days that no rule gives. Later ones are recorded by an admin. */
const ONE_OFF = {
  임시공휴일: [
    ...['2002-07-01', '2015-08-14', '2016-05-06', '2017-10-02'],
    ...['2020-08-17', '2023-10-02', '2024-10-01', '2025-01-27'],
  ],
  대통령선거: ['2002-12-19', '2007-12-19', '2012-12-19', '2017-05-09', '2022-03-09', '2025-06-03'],
  국회의원선거: ['2004-04-15'],
  전국동시지방선거: ['2002-06-13'],
};

/** 공직선거법 제34조 counts back 70, 50 and 30 days from the end of the term, which gives `earliest`. */
const ELECTIONS = [
  { name: '대통령선거', first: 2030, every: 5, earliest: '03-25' },
  { name: '국회의원선거', first: 2008, every: 4, earliest: '04-09' },
  { name: '전국동시지방선거', first: 2006, every: 4, earliest: '05-31' },
];

// Not `chinese`: a new moon just after midnight in Seoul starts the month a day later than in Beijing.
const LUNAR = new Intl.DateTimeFormat('en-u-ca-dangi', { timeZone: 'UTC', month: 'numeric', day: 'numeric' });

const byYear = new Map<number, Holidays>();

/** 공휴일 as 관공서의 공휴일에 관한 규정 gives them for a year, and 1 May, on which insurers have always closed. */
export function publicHolidays(year: number): Holidays {
  const holidays = byYear.get(year) ?? workOut(year);
  byYear.set(year, holidays);
  return holidays;
}

function workOut(year: number): Holidays {
  const yearly = groupBy([...fixedHolidays(year), ...lunarHolidays(year)], ({ date }) => date);
  const names = new Map([...yearly].map(([date, all]) => [date, all.map(({ name }) => name).join(', ')]));
  for (const [date, sameDay] of yearly) {
    for (const { name } of owedSubstitutes(year, date, sameDay)) {
      let day = date;
      while (names.has(day) || isWeekend(day)) day = addDays(day, 1);
      names.set(day, `대체공휴일(${name})`);
    }
  }
  for (const { name, first, every, earliest } of ELECTIONS) {
    if (year >= first && (year - first) % every === 0)
      names.set(electionDay(on(year, earliest), names), name);
  }
  for (const [name, dates] of Object.entries(ONE_OFF)) {
    for (const date of dates) if (date.startsWith(on(year, ''))) names.set(date, name);
  }
  return names;
}

function on(year: number, day: string): LocalDate {
  return `${String(year).padStart(4, '0')}-${day}`;
}

function fixedHolidays(year: number): Holiday[] {
  const fixed = (day: string, name: string, substitutedFrom?: number): Holiday => ({
    date: on(year, day),
    name,
    substitutedFrom,
  });
  return [
    fixed('01-01', '1월 1일'),
    fixed('03-01', '3·1절', 2022),
    year <= 2005 && fixed('04-05', '식목일'),
    fixed('05-01', year < 2026 ? '근로자의 날' : '노동절', 2026),
    fixed('05-05', '어린이날', 2014),
    fixed('06-06', '현충일'),
    (year <= 2007 || year >= 2026) && fixed('07-17', '제헌절', 2026),
    fixed('08-15', '광복절', 2021),
    fixed('10-03', '개천절', 2021),
    (year <= 1990 || year >= 2013) && fixed('10-09', '한글날', 2021),
    fixed('12-25', '기독탄신일', 2023),
  ].filter((holiday) => holiday !== false);
}

function lunarHolidays(year: number): Holiday[] {
  const festival = (name: string, day: LocalDate): Holiday[] =>
    [-1, 0, 1].map((offset) => ({
      date: addDays(day, offset),
      name,
      substitutedFrom: 2014,
      isFestival: true,
    }));
  return [
    ...lunarDay('1/1', on(year, '01-15')).flatMap((day) => festival('설날', day)),
    ...lunarDay('4/8', on(year, '04-22')).map((date) => ({
      date,
      name: '부처님 오신 날',
      substitutedFrom: 2023,
    })),
    ...lunarDay('8/15', on(year, '09-01')).flatMap((day) => festival('추석', day)),
  ];
}

/** The day with a lunar month/day, which falls within 45 days of `from`. A leap month reads "4bis". */
function lunarDay(wanted: string, from: LocalDate): LocalDate[] {
  for (let offset = 0; offset < 45; offset += 1) {
    const day = addDays(from, offset);
    if (LUNAR.format(new Date(`${day}T12:00:00Z`)) === wanted) return [day];
  }
  return [];
}

/** 제3조: each that a weekend swallows, or one where two share a weekday. */
function owedSubstitutes(year: number, date: LocalDate, sameDay: Holiday[]): Holiday[] {
  const entitled = sameDay.filter(({ substitutedFrom = Infinity }) => year >= substitutedFrom);
  if (dayOfWeek(date) === SUNDAY) return entitled;
  if (dayOfWeek(date) === SATURDAY) return entitled.filter(({ isFestival }) => !isFestival);
  return sameDay.length > 1 ? entitled.slice(-1) : [];
}

/** The first Wednesday, or the next where that is a holiday or beside one. */
function electionDay(earliest: LocalDate, holidays: Holidays): LocalDate {
  const day = addDays(earliest, (WEDNESDAY - dayOfWeek(earliest) + 7) % 7);
  return [-1, 0, 1].some((offset) => holidays.has(addDays(day, offset))) ? addDays(day, 7) : day;
}
