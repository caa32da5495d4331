import {
  defaultFieldResolver,
  type GraphQLField,
  type GraphQLSchema,
  isInputObjectType,
  isIntrospectionType,
  isObjectType,
  lexicographicSortSchema,
  printSchema,
} from 'graphql';
import { buildSchemaSync } from 'type-graphql';
import { type Context, describeGrants, type Feature, type Grant, withoutNulls } from '../platform';
import { requireGrant } from './authenticate';

type Field = GraphQLField<unknown, Context>;

export function grantsOf(field: Field): readonly Grant[] | undefined {
  return field.extensions.allow as readonly Grant[] | undefined;
}

/** States and checks the permission, and spares resolvers the difference between a null argument and an absent one. */
function guard(field: Field): void {
  const grants = grantsOf(field);
  if (!grants && field.args.length === 0) return;
  // In the same paragraph, since the explorer's lists show only the first.
  if (grants) field.description &&= `${field.description}\n${describeGrants(grants)}`;
  const resolve = field.resolve ?? defaultFieldResolver;
  field.resolve = (source, args, ctx, info) => {
    if (grants) requireGrant(ctx, grants);
    return resolve(source, withoutNulls(args), ctx, info);
  };
}

export function buildApiSchema(features: readonly Feature[]): GraphQLSchema {
  const [first, ...rest] = features.flatMap((feature) => feature.resolvers ?? []);
  if (!first) throw new Error('No feature has a resolver.');
  const schema = buildSchemaSync({ resolvers: [first, ...rest], validate: false, skipCheck: true });
  for (const type of Object.values(schema.getTypeMap())) {
    // type-graphql has no option for @oneOf.
    if (isInputObjectType(type) && type.extensions.oneOf) Object.assign(type, { isOneOf: true });
    if (isObjectType(type) && !isIntrospectionType(type)) Object.values(type.getFields()).forEach(guard);
  }
  const roots = [
    [schema.getQueryType(), 'Everything that can be read or computed. Nothing here changes a record.'],
    [
      schema.getMutationType(),
      'Every change. A broken business rule comes back in `violations`, and changes nothing.',
    ],
  ] as const;
  for (const [root, description] of roots) {
    if (!root) continue;
    root.description = description;
    const open = Object.values(root.getFields()).find((field) => !grantsOf(field));
    if (open) throw new Error(`${root.name}.${open.name} does not say who may use it: add @Allow.`);
  }
  return schema;
}

export function printApiSchema(schema: GraphQLSchema): string {
  return `${printSchema(lexicographicSortSchema(schema))}\n`;
}
