export { KeysScreen as default } from '@/features/access/keys-screen';
