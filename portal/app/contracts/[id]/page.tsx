export { ContractScreen as default } from '@/features/servicing/contracts/detail/contract-screen';
