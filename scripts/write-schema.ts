import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { FEATURES } from '../server/features';
import { buildApiSchema, printApiSchema } from '../server/http/schema';
import { PACKAGE_ROOT } from '../server/platform';

writeFileSync(path.join(PACKAGE_ROOT, 'shared/schema.graphql'), printApiSchema(buildApiSchema(FEATURES)));
