export { UsersScreen as default } from '@/features/platform/access/users-screen';
