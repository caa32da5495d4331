export { MarketScreen as default } from '@/features/pricing/market/market-screen';
