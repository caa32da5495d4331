export { SavedQuotesScreen as default } from '@/features/quotes/saved/saved-quotes-screen';
