export { ExplorerScreen as default } from '@/features/platform/explorer/explorer-screen';
