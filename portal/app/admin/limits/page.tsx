export { LimitsScreen as default } from '@/features/limits/limits-screen';
