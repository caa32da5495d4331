export { FormDialog, type FormDialogProps } from '@/ui';
