export { ReviewScreen as default } from '@/features/contracts/review/review-screen';
