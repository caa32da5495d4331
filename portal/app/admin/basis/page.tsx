export { BasisScreen as default } from '@/features/basis/basis-screen';
