export { HealthScreen as default } from '@/features/office/health/health-screen';
