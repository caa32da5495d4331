import type { Feature } from '../../platform';
import { SavedQuote, SavedQuoteFigures } from './entities';
import { QuoteResolver } from './graphql/quote-resolver';
import { SavedQuoteResolver } from './graphql/saved-quote-resolver';
import { proposalRoute } from './routes';

export default {
  entities: [SavedQuote, SavedQuoteFigures],
  resolvers: [QuoteResolver, SavedQuoteResolver],
  routes: [proposalRoute],
} satisfies Feature;
