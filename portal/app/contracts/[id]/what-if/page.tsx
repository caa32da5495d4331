export { ContractWhatIfScreen as default } from '@/features/what-if/contract-screen';
