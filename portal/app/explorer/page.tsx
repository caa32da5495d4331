export { ExplorerScreen as default } from '@/features/explorer/explorer-screen';
