export { LimitsScreen as default } from '@/features/pricing/limits/limits-screen';
