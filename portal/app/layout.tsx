import '@fontsource-variable/noto-sans-kr/wght.css';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Shell } from '@/features/platform/shell/shell';
import '@/ui/base.css';
import '@/ui/tokens.css';

export const metadata: Metadata = { robots: { index: false }, formatDetection: { telephone: false } };

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="ko">
      <body>
        <noscript>이 포털을 사용하려면 브라우저에서 JavaScript를 켜 주세요.</noscript>
        <Shell>{children}</Shell>
      </body>
    </html>
  );
}
