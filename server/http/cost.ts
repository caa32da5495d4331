import {
  type DocumentNode,
  type FieldNode,
  getArgumentValues,
  getDirectiveValues,
  getNamedType,
  getNullableType,
  getVariableValues,
  GraphQLError,
  type GraphQLField,
  GraphQLIncludeDirective,
  type GraphQLObjectType,
  type GraphQLSchema,
  GraphQLSkipDirective,
  isListType,
  Kind,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { getFieldDef } from 'graphql/execution/execute';
import type { ComplexityEstimator } from 'graphql-query-complexity';
import { badInput, COST, type ListLength, pageSizeOf } from '../platform';
import { fragmentsOf } from './document-shape';

/** A list that nothing sizes still counts as several, so that nesting them cannot come cheap. */
const UNSIZED_LIST = 3;
/** Each stretch of an alias this long counts as a value, since the reply repeats it. */
const ALIAS_LENGTH = 32;
const MOST_VARIABLE_ERRORS = 5;

type Args = Record<string, unknown>;

interface Operation {
  schema: GraphQLSchema;
  document: DocumentNode;
  operation: OperationDefinitionNode;
  variables?: Args;
}

/** Two limits hold these: the work asked for, and the most values that the reply can have. */
interface Weight {
  cost: number;
  replyValues: number;
}

const NOTHING: Weight = { cost: 0, replyValues: 0 };

function isPaged(field: GraphQLField<unknown, unknown>): boolean {
  return field.args.some(({ name }) => name === 'first');
}

/** How many items the request asks a field for. */
function askedLength(field: GraphQLField<unknown, unknown>, args: Args): number | undefined {
  if (isPaged(field)) return Math.max(pageSizeOf(args), 1);
  if (!isListType(getNullableType(field.type)) || field.name === 'nodes') return 1;
  const list = Object.values(args).find((value) => Array.isArray(value));
  return list && Math.max(UNSIZED_LIST, list.length);
}

function weigh({ schema, document, operation }: Operation, variables: Args): Weight {
  const fragments = fragmentsOf(document);

  function isIncluded(node: SelectionNode): boolean {
    if (getDirectiveValues(GraphQLSkipDirective, node, variables)?.if) return false;
    return getDirectiveValues(GraphQLIncludeDirective, node, variables)?.if !== false;
  }

  function computedLength(field: GraphQLField<unknown, unknown>, parentArgs: Args): number {
    if (field.name === 'types') return Object.keys(schema.getTypeMap()).length;
    return (field.extensions.length as ListLength | undefined)?.(parentArgs) ?? UNSIZED_LIST;
  }

  function weighField(type: GraphQLObjectType, node: FieldNode, parentArgs: Args): Weight {
    const field = getFieldDef(schema, type, node);
    if (!field) return NOTHING;
    const args = getArgumentValues(field, node, variables);
    const each = weighSet(getNamedType(field.type) as GraphQLObjectType, node.selectionSet, args);
    const asked = askedLength(field, args);
    // The work of a computed list is in the cost of the field that computes it.
    const childComplexity = each.cost * (asked ?? UNSIZED_LIST);
    const declared = (field.extensions.complexity ?? (isPaged(field) ? COST.page : 1)) as
      ComplexityEstimator | number;
    const own = 1 + Math.floor((node.alias?.value.length ?? 0) / ALIAS_LENGTH);
    return {
      cost:
        typeof declared === 'number'
          ? declared + childComplexity
          : (declared({ type, field, node, args, childComplexity }) ?? 1),
      replyValues: own + each.replyValues * (asked ?? computedLength(field, parentArgs)),
    };
  }

  // The schema has no union or interface, so a fragment is always on the type that it is spread in.
  function weighSet(type: GraphQLObjectType, set: SelectionSetNode | undefined, args: Args): Weight {
    const parts = (set?.selections ?? []).filter(isIncluded).map((node) => {
      if (node.kind === Kind.FIELD) return weighField(type, node, args);
      const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : fragments.get(node.name.value);
      return weighSet(type, fragment?.selectionSet, args);
    });
    return parts.reduce(
      (sum, part) => ({ cost: sum.cost + part.cost, replyValues: sum.replyValues + part.replyValues }),
      NOTHING,
    );
  }

  const root = schema.getRootType(operation.operation);
  return root ? weighSet(root, operation.selectionSet, {}) : NOTHING;
}

/** Whether variables can change the weight: a quote's `terms` cannot, while a page size, list or condition can. */
function isFixed({ variableDefinitions = [] }: OperationDefinitionNode): boolean {
  return variableDefinitions.every(({ type }) => {
    const named = type.kind === Kind.NON_NULL_TYPE ? type.type : type;
    return named.kind === Kind.NAMED_TYPE && ['TermsInput', 'ID', 'Rate'].includes(named.name.value);
  });
}

const fixedWeights = new WeakMap<OperationDefinitionNode, Weight>();

/** The weight of a valid operation. It refuses a bad page size, wherever in the selection that is. */
export function weightOf(request: Operation): Weight {
  const { schema, operation, variables = {} } = request;
  const known = fixedWeights.get(operation);
  if (known !== undefined) return known;
  try {
    const { coerced, errors = [] } = getVariableValues(
      schema,
      operation.variableDefinitions ?? [],
      variables,
      {
        maxErrors: MOST_VARIABLE_ERRORS,
      },
    );
    // Execution reports these and runs nothing. But each quotes the whole value, so of many only one is told.
    if (!coerced && errors.length <= MOST_VARIABLE_ERRORS) return NOTHING;
    if (!coerced) throw errors[0];
    const weight = weigh(request, coerced);
    if (isFixed(operation)) fixedWeights.set(operation, weight);
    return weight;
  } catch (error) {
    // A variable or argument that does not fit its type.
    throw error instanceof GraphQLError ? badInput(error.message) : error;
  }
}
