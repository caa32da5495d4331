export { FinderScreen as default } from '@/features/sales/finder/finder-screen';
