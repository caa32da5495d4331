export { DepositsScreen as default } from '@/features/servicing/deposits/deposits-screen';
