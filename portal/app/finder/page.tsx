export { FinderScreen as default } from '@/features/finder/finder-screen';
