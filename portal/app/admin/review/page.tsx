export { ReviewQueueScreen as default } from '@/features/servicing/contracts/review/queue-screen';
