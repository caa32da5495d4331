export { TemplateScreen as default } from '@/features/confirmation/template-screen';
