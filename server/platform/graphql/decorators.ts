import 'reflect-metadata';
import { Extensions, registerEnumType } from 'type-graphql';
import type { Grant } from '../context/caller';

/** Who may use a field. The schema does not build while a root field lacks this. Admins are not implied. */
export function Allow(...grants: [Grant, ...Grant[]]): MethodDecorator & PropertyDecorator {
  return Extensions({ allow: grants });
}

export type ListLength = (parentArgs: Record<string, unknown>) => number;

/** How long a computed list is, for the limit on a reply. It may depend on the arguments of the field above. */
export function Length(length: number | ListLength): MethodDecorator & PropertyDecorator {
  return Extensions({ length: typeof length === 'number' ? () => length : length });
}

/** Makes an input type `@oneOf`. Its fields must all be nullable. */
export function OneOf(): ClassDecorator {
  return Extensions({ oneOf: true });
}

/** A GraphQL enum whose values are the keys of `descriptions`, as plain strings. */
export function defineEnum<Value extends string>(
  name: string,
  description: string,
  descriptions: Record<Value, string>,
): Record<Value, Value> {
  const entries = Object.entries<string>(descriptions);
  const values = Object.fromEntries(entries.map(([value]) => [value, value]));
  const valuesConfig = Object.fromEntries(entries.map(([value, text]) => [value, { description: text }]));
  registerEnumType(values, { name, description, valuesConfig });
  return values as Record<Value, Value>;
}
