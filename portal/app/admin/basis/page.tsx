export { BasisScreen as default } from '@/features/pricing/basis/basis-screen';
