'use client';

import { CircleAlert, CircleCheck } from 'lucide-react';
import { createContext, type ReactNode, use, useCallback, useEffect, useState } from 'react';
import styles from './feedback.module.css';

type ToastTone = 'success' | 'danger';
type ShowToast = (message: string, tone?: ToastTone) => void;

const VISIBLE_MS = { success: 4000, danger: 10_000 };
const ToastContext = createContext<ShowToast>(() => undefined);

export function useToast(): ShowToast {
  return use(ToastContext);
}

export function ToastProvider({ children }: { children: ReactNode }): ReactNode {
  const [toast, setToast] = useState<{ message: string; tone: ToastTone }>();
  const show = useCallback<ShowToast>((message, tone = 'success') => setToast({ message, tone }), []);
  useEffect(() => {
    if (!toast) return;
    const timer = setTimeout(() => setToast(undefined), VISIBLE_MS[toast.tone]);
    return () => clearTimeout(timer);
  }, [toast]);

  return (
    <ToastContext value={show}>
      {children}
      <div aria-live="polite" className="screen-only">
        {toast && (
          <p className={styles.toast} data-tone={toast.tone}>
            {toast.tone === 'success' ? <CircleCheck size={18} /> : <CircleAlert size={18} />}
            {toast.message}
          </p>
        )}
      </div>
    </ToastContext>
  );
}
