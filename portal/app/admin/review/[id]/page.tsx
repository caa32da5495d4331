export { ReviewScreen as default } from '@/features/servicing/contracts/review/review-screen';
