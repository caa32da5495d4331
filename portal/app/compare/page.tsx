export { CompareScreen as default } from '@/features/sales/compare/compare-screen';
