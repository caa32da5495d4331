export { BulkQuotesScreen as default } from '@/features/bulk-quotes/bulk-quotes-screen';
