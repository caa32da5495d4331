export { RateDeskScreen as default } from '@/features/rate-desk/rate-desk-screen';
