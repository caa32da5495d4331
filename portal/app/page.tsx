export { HomeScreen as default } from '@/features/office/home/home-screen';
