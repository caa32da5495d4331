export { SavedQuotesScreen as default } from '@/features/sales/quotes/saved/saved-quotes-screen';
