import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { preset } from '@graphql-codegen/client-preset';
import { codegen } from '@graphql-codegen/core';
import { gqlPluckFromCodeStringSync } from '@graphql-tools/graphql-tag-pluck';
import { buildASTSchema, type DocumentNode, parse } from 'graphql';

const ROOT = path.resolve(__dirname, '..');
const OUTPUT = path.join(ROOT, 'shared/generated/');
const SOURCE_FOLDERS = ['portal/app', 'portal/features', 'portal/lib'];

interface Operation {
  location: string;
  rawSDL: string;
  document: DocumentNode;
}

function operationsIn(location: string): Operation[] {
  const code = readFileSync(location, 'utf8');
  if (!code.includes('graphql(')) return [];
  const options = { globalGqlIdentifierName: 'graphql', skipIndent: true };
  return gqlPluckFromCodeStringSync(location, code, options).map((source) => ({
    location,
    rawSDL: source.body,
    document: parse(source),
  }));
}

function portalSources(): string[] {
  return SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(path.join(ROOT, folder), { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.tsx?$/.test(file))
      .map((file) => path.join(ROOT, folder, file)),
  ).sort();
}

/** Checks the portal's operations against the schema and writes their types. */
async function generateOperationTypes(): Promise<void> {
  const schema = parse(readFileSync(path.join(ROOT, 'shared/schema.graphql'), 'utf8'));
  const outputs = await preset.buildGeneratesSection({
    baseOutputDir: OUTPUT,
    schema,
    schemaAst: buildASTSchema(schema),
    documents: portalSources().flatMap(operationsIn),
    presetConfig: { fragmentMasking: false },
    config: {
      documentMode: 'string',
      emitLegacyCommonJSImports: true,
      enumsAsTypes: true,
      skipTypename: true,
      useTypeImports: true,
      defaultScalarType: 'string',
    },
    plugins: [],
    pluginMap: {},
  });
  mkdirSync(OUTPUT, { recursive: true });
  for (const output of outputs) writeFileSync(output.filename, await codegen(output));
}

generateOperationTypes().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
