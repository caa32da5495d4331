import { Brackets, type ObjectLiteral, type SelectQueryBuilder } from 'typeorm';
import { badInput } from './errors';
import { LIMITS } from './limits';
import { cleanText } from './text';

export interface PageRequest {
  first?: number | null;
  after?: string | null;
}

export interface Page<T> {
  nodes: T[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
  /** Counts the whole list, and only when the client asks for `totalCount`. */
  count(): Promise<number>;
}

interface Order<T> {
  /** Columns that are never null and together unique. Default: id, which is the order of creation. */
  by?: (keyof T & string)[];
  /** Default DESC. */
  direction?: 'ASC' | 'DESC';
}

function decodeCursor(cursor: string, types: string[]): unknown[] {
  try {
    const values: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    if (Array.isArray(values) && values.map((value) => typeof value).join() === types.join()) return values;
  } catch {
    // Refused below, like any other cursor that this list did not issue.
  }
  throw badInput('after에는 같은 목록의 pageInfo.endCursor 값을 보내 주세요.');
}

export function pageSizeOf({ first }: PageRequest): number {
  const size = first ?? LIMITS.defaultPageSize;
  if (size < 0 || size > LIMITS.pageSize)
    throw badInput(`first는 0 이상 ${LIMITS.pageSize} 이하여야 합니다.`);
  return size;
}

/** One page by keyset. Joins in `query` must not multiply its rows, and an OR needs its own parentheses. */
export async function paginate<T extends ObjectLiteral>(
  query: SelectQueryBuilder<T>,
  { first, after }: PageRequest,
  { by = ['id'], direction = 'DESC' }: Order<T> = {},
): Promise<Page<T>> {
  const size = pageSizeOf({ first });
  const columns = by.map((name) => `${query.alias}.${name}`);
  const page = query.clone().orderBy(Object.fromEntries(columns.map((column) => [column, direction])));
  if (after != null) {
    const metadata = query.expressionMap.mainAlias?.metadata;
    const types = by.map((name) =>
      metadata?.findColumnWithPropertyName(name)?.type === 'integer' ? 'number' : 'string',
    );
    page.andWhere(`(${columns.join(', ')}) ${direction === 'DESC' ? '<' : '>'} (:...cursor)`, {
      cursor: decodeCursor(after, types),
    });
  }
  const rows = await page.limit(size + 1).getMany();
  const nodes = rows.slice(0, size);
  const last = nodes.at(-1);
  const endCursor = last
    ? Buffer.from(JSON.stringify(by.map((name) => last[name]))).toString('base64url')
    : null;
  return { nodes, pageInfo: { hasNextPage: rows.length > size, endCursor }, count: () => query.getCount() };
}

export function mapPage<T, U>(page: Page<T>, convert: (node: T) => U): Page<U> {
  return { ...page, nodes: page.nodes.map(convert) };
}

/** Keeps rows in which any of `columns` ("user.name") contains `text`, with % and _ taken literally. */
export function whereContains<T extends ObjectLiteral>(
  query: SelectQueryBuilder<T>,
  columns: string[],
  text: string | null | undefined,
): SelectQueryBuilder<T> {
  const wanted = cleanText(text ?? '');
  if (wanted === '') return query;
  if (wanted.length > 200 || wanted.includes('\0'))
    throw badInput('검색어는 제어 문자 없이 200자 이내로 입력해 주세요.');
  const parameter = `contains${Object.keys(query.getParameters()).length}`;
  const anyColumn = new Brackets((where) => {
    for (const column of columns) where.orWhere(`LOWER(${column}) LIKE LOWER(:${parameter}) ESCAPE '!'`);
  });
  return query.andWhere(anyColumn, { [parameter]: `%${wanted.replace(/[!%_]/g, '!$&')}%` });
}
