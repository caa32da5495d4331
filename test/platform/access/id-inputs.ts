import {
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLInputType,
  type GraphQLOutputType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  isEnumType,
} from 'graphql';

export type Field = GraphQLField<unknown, never>;
type Input = { name: string; type: GraphQLInputType };

/** IDs that name something in the catalogue, which belongs to no one. */
const CATALOGUE_IDS = ['product', 'plan', 'code', 'key', 'rider'];

/** The path to every place among `inputs`, however deep, where a record's id can go. */
export function idPathsIn(inputs: readonly Input[]): string[][] {
  return inputs.flatMap(({ name, type }) => {
    const named = getNamedType(type);
    if (isInputObjectType(named))
      return idPathsIn(Object.values(named.getFields())).map((path) => [name, ...path]);
    const isId = named.name === 'ID' ? !CATALOGUE_IDS.includes(name) : /^ids?$|Ids?$/.test(name);
    return isId ? [[name]] : [];
  });
}

/** Variables with `id` at `path` and every required input filled, from `samples` by its name or its type's. */
export function variablesFor(
  inputs: readonly Input[],
  [next, ...rest]: string[],
  id: string,
  samples: Record<string, unknown>,
): Record<string, unknown> {
  const valueOf = ({ name, type: declared }: Input): unknown => {
    const type = getNullableType(declared);
    if (isListType(type)) return [1, 2].map(() => valueOf({ name, type: type.ofType }));
    if (name === next && rest.length === 0) return id;
    const sample = name === next ? undefined : (samples[name] ?? samples[type.name]);
    if (sample !== undefined) return sample;
    if (isEnumType(type)) return type.getValues()[0]?.name;
    if (!isInputObjectType(type)) throw new Error(`Add a sample for ${name}: ${type.name}.`);
    return variablesFor(Object.values(type.getFields()), name === next ? rest : [], id, samples);
  };
  const needed = inputs.filter(({ name, type }) => name === next || name === 'first' || isNonNullType(type));
  return Object.fromEntries(needed.map((input) => [input.name, valueOf(input)]));
}

/** Every field that needs no argument, `depth` objects deep. */
function selectionOf(declared: GraphQLOutputType, depth: number): string {
  const type = getNamedType(declared);
  if (isLeafType(type)) return '';
  const fields = Object.values(isObjectType(type) ? type.getFields() : {})
    .filter(({ args }) => !args.some((arg) => isNonNullType(arg.type)))
    .filter((field) => depth > 1 || isLeafType(getNamedType(field.type)))
    .map((field) => `${field.name} ${selectionOf(field.type, depth - 1)}`);
  return `{ __typename ${fields.join(' ')} }`;
}

export function documentFor(operation: string, { name, args, type }: Field) {
  const declared = args.map((arg) => `$${arg.name}: ${String(arg.type)}`).join(', ');
  const passed = args.map((arg) => `${arg.name}: $${arg.name}`).join(', ');
  const depth = operation === 'query' ? 3 : 2;
  return `${operation} ${declared && `(${declared})`} { ${name}${passed && `(${passed})`} ${selectionOf(type, depth)} }`;
}
