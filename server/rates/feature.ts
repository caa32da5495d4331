import type { Feature } from '../common';
import { BasisPreviewResolver } from './basis-preview';
import { DeclaredRate, TopUpLimit } from './entities';
import { DeclaredRateResolver, RateSeriesResolver } from './resolvers';

export default {
  entities: [DeclaredRate, TopUpLimit],
  resolvers: [RateSeriesResolver, DeclaredRateResolver, BasisPreviewResolver],
} satisfies Feature;
