export { RatesScreen as default } from '@/features/rates/rates-screen';
