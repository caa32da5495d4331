const MEBIBYTE = 1024 * 1024;

/** What one request may ask for. docs/access.md states these. */
export const LIMITS = {
  bodyBytes: 2 * MEBIBYTE,
  strangerBodyBytes: 64 * 1024,
  fileBytes: 8 * MEBIBYTE,
  /** Room for one file in base64. */
  uploadBodyBytes: 12 * MEBIBYTE,
  queryLength: 500_000,
  lines: 20_000,
  tokens: 50_000,
  definitions: 200,
  depth: 20,
  aliases: 200,
  fields: 5_000,
  repeats: 100,
  comparisons: 200_000,
  cost: 150_000,
  replyValues: 600_000,
  replyBytes: 16 * MEBIBYTE,
  inputValues: 40_000,
  listLength: 2_000,
  pageSize: 200,
  defaultPageSize: 20,
} as const;

/** For a field's `complexity` option. A plain field costs 1, and a page costs its size times its fields. */
export const COST = {
  /** Reading one page of a list, and its total. */
  page: 20,
  /** One pass of the engine over a contract's life. */
  quote: 1_000,
  /** Each transaction of a simulation. */
  transaction: 50,
  /** Replaying one stored contract. */
  valuation: 100,
  /** Many quotes, a PDF, a file import or a password hash. */
  heavy: 20_000,
} as const;
