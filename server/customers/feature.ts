import type { Feature } from '../common';
import { Customer } from './entity';
import { CustomerResolver } from './resolver';

export default { entities: [Customer], resolvers: [CustomerResolver] } satisfies Feature;
