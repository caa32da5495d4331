export { SignInScreen as default } from '@/features/platform/sign-in/sign-in-screen';
