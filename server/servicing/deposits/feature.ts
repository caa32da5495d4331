import type { Feature } from '../../platform';
import { refuseNeedlessNotice } from './apply';
import { BankRow, DepositImport } from './entities';
import { DepositImportResolver } from './graphql/import-resolver';
import { SuspenseResolver } from './graphql/suspense-resolver';

export default {
  entities: [DepositImport, BankRow],
  resolvers: [DepositImportResolver, SuspenseResolver],
  listeners: [refuseNeedlessNotice],
} satisfies Feature;
