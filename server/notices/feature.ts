import { type Feature, on } from '../common';
import { ContractNotice } from './entity';
import { NoticeResolver } from './graphql';
import { recordArrearsNotice } from './service';

export default {
  entities: [ContractNotice],
  resolvers: [NoticeResolver],
  listeners: [on('transaction.posted', recordArrearsNotice)],
} satisfies Feature;
