export { WebhooksScreen as default } from '@/features/office/webhooks/webhooks-screen';
