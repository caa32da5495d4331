import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
  buildSchema,
  findBreakingChanges,
  isEnumType,
  isInputObjectType,
  isIntrospectionType,
  isObjectType,
  validateSchema,
} from 'graphql';
import { Query, Resolver } from 'type-graphql';
import { FEATURES } from '../../server/features';
import { buildApiSchema, printApiSchema } from '../../server/http/schema';

const schema = buildApiSchema(FEATURES);
const read = (file: string) => readFileSync(path.join(__dirname, '../..', file), 'utf8');

test('is valid', () => {
  expect(validateSchema(schema)).toEqual([]);
});

test('keeps the core API, and requires no input that the core does not', () => {
  const core = buildSchema(read('test/cases/core-api.graphql'));
  expect(findBreakingChanges(core, schema)).toEqual([]);
  for (const type of Object.values(core.getTypeMap()).filter(isInputObjectType)) {
    expect(schema.getType(type.name)).toHaveProperty('isOneOf', type.isOneOf);
  }
});

test('describes every type, field, argument and enum value', () => {
  const missing: string[] = [];
  const check = (name: string, part: { description?: string | null }) =>
    part.description || missing.push(name);
  for (const type of Object.values(schema.getTypeMap()).filter((type) => !isIntrospectionType(type))) {
    check(type.name, type);
    if (isEnumType(type)) for (const value of type.getValues()) check(`${type.name}.${value.name}`, value);
    if (!isObjectType(type) && !isInputObjectType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      check(`${type.name}.${field.name}`, field);
      for (const arg of field.args ?? []) check(`${type.name}.${field.name}(${arg.name}:)`, arg);
    }
  }
  expect(missing).toEqual([]);
});

test('is committed as shared/schema.graphql (run `npm run schema` if not)', () => {
  expect(read('shared/schema.graphql')).toBe(printApiSchema(schema));
});

test('does not build while a root field has no rule', () => {
  @Resolver()
  class Careless {
    @Query(() => String)
    careless() {
      return '';
    }
  }
  expect(() => buildApiSchema([...FEATURES, { resolvers: [Careless] }])).toThrow('Query.careless');
});
