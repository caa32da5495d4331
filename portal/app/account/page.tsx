export { AccountScreen as default } from '@/features/access/account-screen';
