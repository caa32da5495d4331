import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  Kind,
  parse,
  type SelectionSetNode,
  type ValueNode,
  visit,
} from 'graphql';
import { formatNumber } from '../../shared/format';
import { ApiError, LIMITS } from '../platform';

const MEASURES = {
  queryLength: '질의의 길이',
  lines: '질의의 줄 수',
  tokens: '질의의 토큰 수',
  definitions: '연산과 프래그먼트의 수',
  depth: '중첩 깊이',
  aliases: '별칭(alias)의 수',
  fields: '필드의 수',
  repeats: '같은 필드의 반복 횟수',
  listLength: '목록의 길이',
  comparisons: '반복된 필드와 인자의 비교 횟수',
  inputValues: '변수에 담긴 값의 수',
  cost: '요청의 비용',
  replyValues: '응답에 담길 값의 수',
  replyBytes: '응답의 크기',
} as const;

export function limitExceeded(limit: keyof typeof MEASURES): ApiError {
  const message = `${MEASURES[limit]} 한도(${limit} ${formatNumber(LIMITS[limit])})를 넘었습니다. 요청을 나누어 보내 주세요.`;
  return new ApiError('LIMIT_EXCEEDED', message, { limit, maximum: LIMITS[limit] });
}

export function enforce(limit: keyof typeof MEASURES, value: number): void {
  if (value > LIMITS[limit]) throw limitExceeded(limit);
}

export function fragmentsOf({ definitions }: DocumentNode): Map<string, FragmentDefinitionNode> {
  const fragments = definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  return new Map(fragments.map((node) => [node.name.value, node]));
}

function sizeOf(value: ValueNode): number {
  if (value.kind === Kind.LIST) return value.values.reduce((size, item) => size + sizeOf(item), 1);
  if (value.kind === Kind.OBJECT) return value.fields.reduce((size, field) => size + sizeOf(field.value), 1);
  return 'value' in value ? Math.ceil(String(value.value).length / 100) || 1 : 1;
}

/** Validation prints the arguments of a field to compare it with each of its repeats. */
function comparisonsFor({ arguments: args = [] }: FieldNode): number {
  return args.reduce((sum, { value }) => sum + 10 + sizeOf(value), 1);
}

/** A place in the reply, and how often the document has selected it. */
interface Place {
  count: number;
  below: Map<string, Place>;
}

/** Walks a selection with its fragments spread out, stopping at the first limit passed. Returns its top fields. */
function measure(
  root: SelectionSetNode,
  fragments: Map<string, FragmentDefinitionNode>,
  wholeDocument: { comparisons: number },
): string[] {
  const topFields: string[] = [];
  let fields = 0;
  let aliases = 0;

  function walk(set: SelectionSetNode | undefined, parent: Place, depth: number, spreading: string[]): void {
    for (const node of set?.selections ?? []) {
      enforce('fields', ++fields);
      if (node.kind === Kind.INLINE_FRAGMENT) {
        walk(node.selectionSet, parent, depth, spreading);
      } else if (node.kind === Kind.FRAGMENT_SPREAD) {
        const name = node.name.value;
        // Validation reports a cycle or an unknown fragment.
        if (!spreading.includes(name))
          walk(fragments.get(name)?.selectionSet, parent, depth, [...spreading, name]);
      } else {
        const key = (node.alias ?? node.name).value;
        const place = parent.below.get(key) ?? { count: 0, below: new Map() };
        parent.below.set(key, place);
        enforce('repeats', ++place.count);
        enforce('comparisons', (wholeDocument.comparisons += place.count * comparisonsFor(node)));
        enforce('depth', depth);
        if (node.alias) enforce('aliases', ++aliases);
        if (depth === 1) topFields.push(node.name.value);
        walk(node.selectionSet, place, depth + 1, spreading);
      }
    }
  }

  walk(root, { count: 0, below: new Map() }, 1, []);
  return topFields;
}

function parseWithinLimits(query: string): DocumentNode | undefined {
  enforce('queryLength', query.length);
  // Each error is placed by counting the lines before it.
  enforce('lines', query.split(/\r\n?|\n/, LIMITS.lines + 1).length);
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
  const fragments = fragmentsOf(document);
  const totals = { comparisons: 0 };
  const shape: DocumentShape = { rootFields: [], variableTypes: [] };
  visit(document, {
    OperationDefinition: (node) =>
      void shape.rootFields.push(...measure(node.selectionSet, fragments, totals)),
    FragmentDefinition: (node) => void measure(node.selectionSet, fragments, totals),
    VariableDefinition: (node) =>
      void visit(node.type, { NamedType: ({ name }) => void shape.variableTypes.push(name.value) }),
    ListValue: (node) => enforce('listLength', node.values.length),
  });
  return shape;
}

/** Returns how many values it holds. */
export function checkVariables(value: unknown, depth = 0): number {
  if (typeof value !== 'object' || value === null) return 1;
  enforce('depth', depth);
  enforce('listLength', Array.isArray(value) ? value.length : Object.keys(value).length);
  const count = Object.values(value).reduce<number>(
    (sum, member) => sum + checkVariables(member, depth + 1),
    1,
  );
  enforce('inputValues', count);
  return count;
}
