export { OverviewScreen as default } from '@/features/servicing/contracts/overview-screen';
