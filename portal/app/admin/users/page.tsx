export { UsersScreen as default } from '@/features/access/users-screen';
