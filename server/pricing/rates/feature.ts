import type { Feature } from '../../platform';
import { DeclaredRate, TopUpLimit } from './entities';
import { BasisPreviewResolver } from './graphql/basis-preview-resolver';
import { DeclaredRateResolver, RateSeriesResolver } from './graphql/resolver';

export default {
  entities: [DeclaredRate, TopUpLimit],
  resolvers: [RateSeriesResolver, DeclaredRateResolver, BasisPreviewResolver],
} satisfies Feature;
