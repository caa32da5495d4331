import { GraphQLScalarType, Kind, type ValueNode } from 'graphql';
import { isLocalDate } from '../../../shared/dates';
import { badInput } from '../requests/errors';
import { LIMITS } from '../requests/limits';

function textOf(node: ValueNode): unknown {
  if (node.kind === Kind.INT) return Number(node.value);
  return node.kind === Kind.STRING ? node.value : undefined;
}

function scalar<T>(definition: {
  name: string;
  description: string;
  parse(value: unknown): T | undefined;
  expected: string;
  /** What a resolver may return. Anything else is our fault, and must not pass as a figure. */
  output: RegExp;
}): GraphQLScalarType<T, string> {
  const { name, description, parse, expected, output } = definition;
  function parseValue(value: unknown): T {
    const parsed = parse(value);
    if (parsed === undefined) throw badInput(`${name}: ${expected}`);
    return parsed;
  }
  function serialize(value: unknown): string {
    if (typeof value === 'string' && output.test(value)) return value;
    throw new TypeError(`A resolver returned a malformed ${name}.`);
  }
  return new GraphQLScalarType({
    name,
    description,
    parseValue,
    parseLiteral: (node) => parseValue(textOf(node)),
    serialize,
  });
}

export const WonScalar = scalar({
  name: 'Won',
  description:
    'Whole won as a string of digits, such as "300000". A safe JSON integer is accepted as input too.',
  parse(value) {
    const text = typeof value === 'number' ? String(value) : value;
    if (typeof text !== 'string' || !/^\d{1,16}$/.test(text)) return undefined;
    // SQLite's driver reads integers as doubles.
    return Number.isSafeInteger(Number(text)) ? String(Number(text)) : undefined;
  },
  expected: '금액은 "300000"처럼 원 단위의 0 이상 정수로, 9,007조원 이내에서 보내 주세요.',
  output: /^-?\d+$/,
});

export const RateScalar = scalar({
  name: 'Rate',
  description: 'A decimal fraction as a string: "0.0235" is 2.35%.',
  parse: (value) => (typeof value === 'string' && /^-?\d{1,4}(\.\d{1,28})?$/.test(value) ? value : undefined),
  expected: '비율은 "0.0235"(2.35%)처럼 소수를 문자열로 보내 주세요.',
  output: /^-?\d+(\.\d+)?$/,
});

export const LocalDateScalar = scalar({
  name: 'LocalDate',
  description: 'A calendar date in Korea, YYYY-MM-DD.',
  parse: (value) =>
    typeof value === 'string' && isLocalDate(value) && value >= '1800' && value < '2400' ? value : undefined,
  expected: '날짜는 1800년부터 2399년 사이의 실제 날짜를 YYYY-MM-DD 형식으로 보내 주세요.',
  output: /^\d{4}-\d\d-\d\d$/,
});

const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,9})?(Z|[+-]\d\d:\d\d)$/;

export const InstantScalar = scalar({
  name: 'Instant',
  description: 'A moment in RFC 3339 form. Replies are in UTC: "2026-03-05T01:30:00.000Z".',
  parse(value) {
    if (typeof value !== 'string' || !INSTANT.test(value) || !isLocalDate(value.slice(0, 10)))
      return undefined;
    return Number.isNaN(Date.parse(value)) ? undefined : new Date(value).toISOString();
  },
  expected: '시각은 "2026-03-05T10:30:00+09:00"처럼 시간대를 붙여 보내 주세요.',
  output: INSTANT,
});

/** Arrives in a resolver as a Buffer. */
export const Base64Scalar = scalar({
  name: 'Base64',
  description: `The bytes of a file in base64, at most ${LIMITS.fileBytes / 2 ** 20} MiB before encoding.`,
  parse(value) {
    if (typeof value !== 'string' || /[^A-Za-z0-9+/]/.test(value.replace(/==?$/, ''))) return undefined;
    const bytes = Buffer.from(value, 'base64');
    return bytes.length <= LIMITS.fileBytes ? bytes : undefined;
  },
  expected: `파일은 ${LIMITS.fileBytes / 2 ** 20}MB 이하만 base64로 보낼 수 있습니다.`,
  output: /^[A-Za-z0-9+/=]*$/,
});
