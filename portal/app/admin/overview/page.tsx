export { OverviewScreen as default } from '@/features/contracts/overview-screen';
