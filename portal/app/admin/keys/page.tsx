export { KeysScreen as default } from '@/features/platform/access/keys-screen';
