export { ConfirmationScreen as default } from '@/features/sales/confirmations/confirmation-screen';
