export { ReviewQueueScreen as default } from '@/features/contracts/review/queue-screen';
