export { RateDeskScreen as default } from '@/features/office/rate-desk/rate-desk-screen';
