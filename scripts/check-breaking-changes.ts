import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { buildSchema, findBreakingChanges, type GraphQLSchema } from 'graphql';

const RELEASED = 'test/fixtures';

function schemaIn(file: string): GraphQLSchema {
  return buildSchema(readFileSync(file, 'utf8'));
}

const current = schemaIn('shared/schema.graphql');
for (const name of readdirSync(RELEASED).filter((file) => file.endsWith('.graphql'))) {
  const changes = findBreakingChanges(schemaIn(path.join(RELEASED, name)), current);
  for (const { description } of changes) console.error(description);
  console.log(`${changes.length} breaking changes since ${path.parse(name).name}.`);
  if (changes.length > 0) process.exitCode = 1;
}
