export { AccountScreen as default } from '@/features/platform/access/account-screen';
