export { RatesScreen as default } from '@/features/pricing/rates/rates-screen';
