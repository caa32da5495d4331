export { NewQuoteScreen as default } from '@/features/sales/quotes/editor/new-quote-screen';
