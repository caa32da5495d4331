export { PayoutsScreen as default } from '@/features/servicing/payouts/payouts-screen';
