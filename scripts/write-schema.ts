import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { PACKAGE_ROOT } from '../server/common';
import { discoverFeatures } from '../server/common/feature';
import { buildApiSchema, printApiSchema } from '../server/http/schema';

writeFileSync(
  path.join(PACKAGE_ROOT, 'shared/schema.graphql'),
  printApiSchema(buildApiSchema(discoverFeatures())),
);
