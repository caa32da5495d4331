export { QuoteWhatIfScreen as default } from '@/features/what-if/quote-screen';
