import type { Feature } from '../common';
import { SavedQuote, SavedQuoteFigures } from './entity';
import { QuoteResolver } from './quote-resolver';
import { SavedQuoteResolver } from './saved-quote-resolver';

export default {
  entities: [SavedQuote, SavedQuoteFigures],
  resolvers: [QuoteResolver, SavedQuoteResolver],
} satisfies Feature;
