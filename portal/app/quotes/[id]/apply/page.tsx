export { ApplyScreen as default } from '@/features/servicing/contracts/apply/apply-screen';
