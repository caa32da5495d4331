import {
  type DocumentNode,
  type FragmentDefinitionNode,
  Kind,
  parse,
  type SelectionSetNode,
  visit,
} from 'graphql';
import { formatNumber } from '../../shared/format';
import { ApiError, LIMITS } from '../platform';

const MEASURES = {
  queryLength: '질의의 길이',
  tokens: '질의의 토큰 수',
  definitions: '연산과 프래그먼트의 수',
  depth: '중첩 깊이',
  aliases: '별칭(alias)의 수',
  fields: '필드의 수',
  repeats: '같은 필드의 반복 횟수',
  listLength: '목록의 길이',
  cost: '요청의 비용',
} as const;

function limitExceeded(limit: keyof typeof MEASURES): ApiError {
  const message = `${MEASURES[limit]} 한도(${limit} ${formatNumber(LIMITS[limit])})를 넘었습니다. 요청을 나누어 보내 주세요.`;
  return new ApiError('LIMIT_EXCEEDED', message, { limit, maximum: LIMITS[limit] });
}

export function enforce(limit: keyof typeof MEASURES, value: number): void {
  if (value > LIMITS[limit]) throw limitExceeded(limit);
}

/** Walks a selection with its fragments spread out, stopping at the first limit passed. Returns its top fields. */
function measure(root: SelectionSetNode, fragments: Map<string, FragmentDefinitionNode>): string[] {
  const topFields: string[] = [];
  const repeats = new Map<string, number>();
  let fields = 0;
  let aliases = 0;

  function walk(set: SelectionSetNode | undefined, path: string, depth: number, spreading: string[]): void {
    for (const node of set?.selections ?? []) {
      enforce('fields', ++fields);
      if (node.kind === Kind.INLINE_FRAGMENT) {
        walk(node.selectionSet, path, depth, spreading);
      } else if (node.kind === Kind.FRAGMENT_SPREAD) {
        const name = node.name.value;
        // Validation reports a cycle or an unknown fragment.
        if (!spreading.includes(name))
          walk(fragments.get(name)?.selectionSet, path, depth, [...spreading, name]);
      } else {
        const fieldPath = `${path}.${(node.alias ?? node.name).value}`;
        const count = (repeats.get(fieldPath) ?? 0) + 1;
        repeats.set(fieldPath, count);
        enforce('repeats', count);
        enforce('depth', depth);
        if (node.alias) enforce('aliases', ++aliases);
        if (depth === 1) topFields.push(node.name.value);
        walk(node.selectionSet, fieldPath, depth + 1, spreading);
      }
    }
  }

  walk(root, '', 1, []);
  return topFields;
}

function parseWithinLimits(query: string): DocumentNode | undefined {
  enforce('queryLength', query.length);
  try {
    return parse(query, { maxTokens: LIMITS.tokens, noLocation: true });
  } catch (error) {
    if (error instanceof RangeError) throw limitExceeded('depth');
    if (String(error).includes('Parsing aborted')) throw limitExceeded('tokens');
    return undefined;
  }
}

export interface DocumentShape {
  rootFields: string[];
  variableTypes: string[];
}

/**
 * Refuses an oversized document before validation, whose time grows with the square of repeated fields.
 * Gives `undefined` for a syntax error, which Apollo reports.
 */
export function checkDocument(query: string): DocumentShape | undefined {
  const document = parseWithinLimits(query);
  if (!document) return undefined;
  enforce('definitions', document.definitions.length);
  const fragments = new Map(
    document.definitions
      .filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
      .map((node) => [node.name.value, node]),
  );
  const shape: DocumentShape = { rootFields: [], variableTypes: [] };
  visit(document, {
    OperationDefinition: (node) => void shape.rootFields.push(...measure(node.selectionSet, fragments)),
    FragmentDefinition: (node) => void measure(node.selectionSet, fragments),
    VariableDefinition: (node) =>
      void visit(node.type, { NamedType: ({ name }) => void shape.variableTypes.push(name.value) }),
    ListValue: (node) => enforce('listLength', node.values.length),
  });
  return shape;
}

export function checkVariables(value: unknown, depth = 0): void {
  if (typeof value !== 'object' || value === null) return;
  enforce('depth', depth);
  const members = Object.values(value);
  enforce('listLength', members.length);
  for (const member of members) checkVariables(member, depth + 1);
}
