export { CustomerScreen as default } from '@/features/sales/customers/customer-screen';
