import { z } from 'zod';
import { isLocalDate } from '../../../shared/dates';

const flag = z.stringbool().default(false);

const settings = z.object({
  DATABASE_URL: z
    .string()
    .regex(/^(sqlite:(?!:memory:).+|postgres(ql)?:\/\/.+)$/, 'must be sqlite:PATH (a file) or postgres://…')
    .default('sqlite:seolgye.sqlite'),
  HOST: z.string().default('127.0.0.1'),
  PORT: z.coerce.number('must be a number from 0 to 65535').int().min(0).max(65_535).default(3000),
  SEOLGYE_TODAY: z.string().refine(isLocalDate, 'must be a real date, YYYY-MM-DD').optional(),
  /** Lets a live book take a business date that has not come. */
  SEOLGYE_ALLOW_FUTURE_DATE: flag,
  LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  /** How many reverse proxies stand in front, whose X-Forwarded headers are believed. */
  TRUST_PROXY: z.coerce.number().int().min(0).max(10).default(0),
  WEBHOOKS_ALLOW_PRIVATE: flag,
  REQUIRE_ADMIN_TOTP: flag,
  /** A second admin approves a payout of more won than this. */
  PAYOUT_APPROVAL_ABOVE: z
    .string()
    .regex(/^\d{1,15}$/, 'must be whole won, in digits alone')
    .default('10000000'),
});

export type Config = z.infer<typeof settings>;
export type Settings = Partial<Record<keyof Config, string>>;

/** Later sources win. An empty value counts as absent, as Compose passes unset variables that way. */
export function readConfig(...sources: (Settings | NodeJS.ProcessEnv)[]): Config {
  const given = sources.flatMap((source) => Object.entries(source)).filter(([, value]) => value);
  const result = settings.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const problems = result.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
  throw new Error(`Invalid configuration. ${problems.join('; ')}`);
}
