export { BulkQuotesScreen as default } from '@/features/sales/bulk-quotes/bulk-quotes-screen';
