export { CustomerScreen as default } from '@/features/customers/customer-screen';
