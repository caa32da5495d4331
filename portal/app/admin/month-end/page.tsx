export { MonthEndScreen as default } from '@/features/office/month-end/month-end-screen';
