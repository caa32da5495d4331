export { ConfirmationScreen as default } from '@/features/confirmation/confirmation-screen';
