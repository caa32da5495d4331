export { AuditScreen as default } from '@/features/platform/audit/audit-screen';
