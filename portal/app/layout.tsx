import '@fontsource-variable/noto-sans-kr/wght.css';
import '@/ui/tokens.css';
import '@/ui/base.css';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Shell } from '@/features/shell/shell';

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
