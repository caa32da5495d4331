import { type DocumentNode, getNullableType, GraphQLError, type GraphQLSchema, isListType } from 'graphql';
import {
  type ComplexityEstimator,
  type ComplexityEstimatorArgs,
  getComplexity,
} from 'graphql-query-complexity';
import { badInput, LIMITS } from '../platform';

/** A list that the request does not size still counts as several, so that nesting them cannot come cheap. */
const UNSIZED_LIST = 3;

/** How often a field's selection is resolved, and whether its arguments decide that. */
function repetitions({ field, args }: ComplexityEstimatorArgs): { times: number; byArguments: boolean } {
  if (field.args.some(({ name }) => name === 'first')) {
    const first = (args.first as number | null | undefined) ?? LIMITS.defaultPageSize;
    return { times: Math.min(Math.max(first, 1), LIMITS.pageSize), byArguments: true };
  }
  if (!isListType(getNullableType(field.type)) || field.name === 'nodes')
    return { times: 1, byArguments: false };
  const lengths = Object.values(args).map((value) => (Array.isArray(value) ? value.length : 0));
  return { times: Math.max(UNSIZED_LIST, ...lengths), byArguments: true };
}

interface Operation {
  schema: GraphQLSchema;
  document: DocumentNode;
  source: string;
  operationName?: string;
  variables?: Record<string, unknown>;
}

const fixedCosts = new WeakMap<DocumentNode, Map<string | undefined, number>>();

/** The cost of a valid operation. It is kept for the next request unless the variables could change it. */
export function costOf({ schema, document, source, operationName, variables }: Operation): number {
  const known = fixedCosts.get(document) ?? new Map<string | undefined, number>();
  const knownCost = known.get(operationName);
  if (knownCost !== undefined) return knownCost;
  let varies = source.includes('@');

  function estimate(selection: ComplexityEstimatorArgs): number {
    const declared = selection.field.extensions.complexity as ComplexityEstimator | number | undefined;
    const { times, byArguments } = repetitions(selection);
    if ((byArguments || typeof declared === 'function') && selection.node.arguments?.length) varies = true;
    if (typeof declared === 'function') return declared(selection) ?? 1;
    return (declared ?? 1) + times * selection.childComplexity;
  }

  try {
    const cost = getComplexity({ schema, query: document, operationName, variables, estimators: [estimate] });
    if (!varies) fixedCosts.set(document, known.set(operationName, cost));
    return cost;
  } catch (error) {
    // A variable or argument that does not fit its type.
    throw error instanceof GraphQLError ? badInput(error.message) : error;
  }
}
