export { PayoutScreen as default } from '@/features/servicing/payouts/payout-screen';
