export { ReceiptsScreen as default } from '@/features/receipts/receipts-screen';
