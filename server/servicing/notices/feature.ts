import { type Feature, on } from '../../platform';
import { ContractNotice } from './entities';
import { NoticeResolver } from './graphql/resolver';
import { recordArrearsNotice, recordReductionAnswer } from './service';

export default {
  entities: [ContractNotice],
  resolvers: [NoticeResolver],
  listeners: [on('transaction.posted', recordArrearsNotice), on('transaction.posted', recordReductionAnswer)],
} satisfies Feature;
