export { NewQuoteScreen as default } from '@/features/quotes/editor/new-quote-screen';
