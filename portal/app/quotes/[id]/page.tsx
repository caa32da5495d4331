export { SavedQuoteScreen as default } from '@/features/quotes/saved/saved-quote-screen';
