export { TemplateScreen as default } from '@/features/sales/confirmations/template-screen';
