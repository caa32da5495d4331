export { ApplyScreen as default } from '@/features/contracts/apply/apply-screen';
