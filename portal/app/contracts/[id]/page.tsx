export { ContractScreen as default } from '@/features/contracts/detail/contract-screen';
