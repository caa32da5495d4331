export { CustomersScreen as default } from '@/features/sales/customers/customers-screen';
