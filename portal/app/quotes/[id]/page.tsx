export { SavedQuoteScreen as default } from '@/features/sales/quotes/saved/saved-quote-screen';
