export { ContractWhatIfScreen as default } from '@/features/servicing/what-if/contract-screen';
