import { z } from 'zod';
import { dec } from '../../../shared/money';
import type { Basis } from '../../engine/model/basis';

const LIFE_TABLE_AGES = 100;
const LAST_POLICY_MONTH = 111 * 12;
const DECIMAL = /^\d{1,3}(\.\d{1,20})?$/;

/** A decimal from 0 to `max`. It is a string, since JSON parsers turn numbers into binary floats. */
function upTo(max: string): z.ZodType<string> {
  const wanted = `0 이상 ${max} 이하의 소수를 "0.025"처럼 따옴표 안에 적어 주세요`;
  const error = ({ input }: { input?: unknown }): string =>
    input === undefined
      ? `값이 없습니다. ${wanted}.`
      : `${wanted}(적힌 값 ${JSON.stringify(input).slice(0, 40)}).`;
  return z.string({ error }).refine((text) => DECIMAL.test(text) && dec(text).lte(max), { error });
}

const interest = upTo('0.2');
const charge = upTo('0.5');
const days = z.int().min(0).max(3650).optional();
const factor = upTo('20');
const note = z.string().max(1000);
const tags = z.record(z.string().max(100), note).optional();
const policyMonth = z.int().min(1).max(LAST_POLICY_MONTH);

const chargeBand = z
  .strictObject({
    kind: z.enum(['acquisition', 'maintenance']),
    phase: z.enum(['paying', 'paidUp']).optional(),
    from: policyMonth.optional(),
    to: policyMonth.optional(),
    rate: charge,
  })
  .refine(({ from = 1, to = LAST_POLICY_MONTH }) => from <= to, {
    error: '끝나는 달(to)이 시작하는 달(from)보다 앞섭니다.',
    path: ['to'],
  });

const account = z.strictObject({
  tags,
  sampleDeclaredRate: interest,
  charges: z.array(chargeBand).max(50),
  deathCover: upTo('100'),
  mortalityFactor: factor,
  surrenderCharge: upTo('12'),
  topUpCharge: charge.optional(),
});

const appliedRate = z
  .array(z.strictObject({ to: policyMonth.optional(), rate: interest }))
  .min(1)
  .max(20)
  .refine(
    (bands) =>
      bands.every(({ to }, index) =>
        index === bands.length - 1 ? to === undefined : to !== undefined && to > (bands[index - 1]?.to ?? 0),
      ),
    '구간의 마지막 달(to)은 차례로 커져야 하고, 마지막 구간에만 없어야 합니다.',
  );

const mortality = z
  .array(upTo('1'))
  .length(LIFE_TABLE_AGES, `0세부터 99세까지 ${LIFE_TABLE_AGES}개의 사망률이 있어야 합니다.`);

/** The shape and ranges of a basis. What it must cover for the products on sale is checked apart. */
export const basisSchema: z.ZodType<Basis> = z.strictObject({
  about: note.optional(),
  averageDeclaredRate: z.strictObject({
    tag: note.optional(),
    byContractYear: z
      .record(z.string(), interest)
      .refine((years) => Object.keys(years).length > 0, '한 해 이상의 평균공시이율이 있어야 합니다.')
      .refine(
        (years) => Object.keys(years).every((year) => /^\d{4}$/.test(year)),
        '연도는 "2026"처럼 네 자리로 적어 주세요.',
      ),
  }),
  accounts: z.record(z.string(), account),
  annuityPayout: z.strictObject({ tags, charge, mortalityFactor: factor, careIncidenceFactor: factor }),
  wholeLife: z.strictObject({
    tags,
    appliedRate,
    mortalityFactor: factor,
    lapse: z.strictObject({ firstYear: upTo('1'), lastYear: upTo('1') }),
    waiverIncidenceFactor: z.strictObject({ MALE: factor, FEMALE: factor }),
    acquisition: charge,
    premiumCharge: charge,
    paidUpCharge: upTo('0.01'),
    topUpCharge: charge,
    // The whole-life filing lets the company add at most 1%p.
    lateSpread: upTo('0.01'),
  }),
  loan: z.strictObject({ tags, spread: interest, limit: upTo('1') }),
  riders: z.record(
    z.string(),
    z.strictObject({
      tags,
      flat: upTo('1'),
      mortalityFactor: factor,
      loading: upTo('0.9'),
      benefit: z
        .strictObject({
          share: upTo('1'),
          waitingDays: days,
          unpaidDays: days,
          mostDays: days,
          leastDisability: upTo('1').optional(),
        })
        .optional(),
    }),
  ),
  lifeTable: z.strictObject({ source: note.optional(), MALE: mortality, FEMALE: mortality }),
});
