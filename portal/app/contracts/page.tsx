export { ContractsScreen as default } from '@/features/servicing/contracts/contracts-screen';
