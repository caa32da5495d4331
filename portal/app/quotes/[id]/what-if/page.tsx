export { QuoteWhatIfScreen as default } from '@/features/servicing/what-if/quote-screen';
