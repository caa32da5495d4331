import type { Feature } from '../common';
import { BankReceipt } from './entity';
import { ReceiptsResolver } from './graphql';

export default { entities: [BankReceipt], resolvers: [ReceiptsResolver] } satisfies Feature;
