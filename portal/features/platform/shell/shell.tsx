'use client';

import clsx from 'clsx';
import { CalendarClock, FlaskConical, Lock } from 'lucide-react';
import { usePathname } from 'next/navigation';
import { type ReactNode, Suspense, useEffect, useState } from 'react';
import { TotpCard } from '@/features/platform/access/totp-card';
import { graphql, useQuery } from '@/lib/graphql';
import { type Session, SessionContext } from '@/lib/session';
import { SIGN_IN_PATH } from '@/lib/sign-in-redirect';
import { ErrorState, Loading, Page, ToastProvider } from '@/ui';
import { formatDate } from '@shared/format';
import { DeadEnd } from './dead-end';
import styles from './shell.module.css';
import { Sidebar } from './sidebar';
import { TopBar } from './top-bar';

const CurrentSession = graphql(`
  query CurrentSession {
    viewer {
      id
      name
      role
    }
    isDemo
    totp {
      enabled
      required
    }
    businessDate {
      today
      fixed
    }
  }
`);

/** The Back button can restore a page from memory, customers and all, after its user has signed out. */
function reloadIfRestored(event: PageTransitionEvent): void {
  if (event.persisted) window.location.reload();
}

function SignedIn({ isAdminPage, children }: { isAdminPage: boolean; children: ReactNode }): ReactNode {
  // Asking again on focus moves the date on in a tab left open overnight.
  const { data, error, reload } = useQuery(CurrentSession, {}, { revalidateOnFocus: true });
  // The session changes as soon as the code is accepted, while the recovery codes are still to be copied.
  const [isEnrolling, setEnrolling] = useState(false);
  useEffect(() => {
    window.addEventListener('pageshow', reloadIfRestored);
    return () => window.removeEventListener('pageshow', reloadIfRestored);
  }, []);

  if (!data) {
    return (
      <main className={styles.starting}>
        <title>설계</title>
        {error && error.code !== 'UNAUTHENTICATED' ? (
          <ErrorState error={error} onRetry={reload} />
        ) : (
          <Loading />
        )}
      </main>
    );
  }

  const session: Session = {
    user: data.viewer,
    isAdmin: data.viewer.role === 'ADMIN',
    today: data.businessDate.today,
    isDateFixed: data.businessDate.fixed,
  };
  return (
    <SessionContext value={session}>
      <a href="#main" className={clsx('screen-only', styles.skipLink)}>
        본문으로 건너뛰기
      </a>
      <aside className={clsx('screen-only', styles.rail)}>
        <Sidebar />
      </aside>
      <TopBar />
      <main id="main" tabIndex={-1} className={styles.main}>
        {data.isDemo && (
          <p className={styles.banner}>
            <FlaskConical size={15} />
            데모입니다. 고객, KOSPI200 종가, 시장금리, 공시이율은 모두 가상입니다.
          </p>
        )}
        {session.isDateFixed && (
          <p className={styles.banner}>
            <CalendarClock size={15} />
            교육·시험용으로 기준일이 {formatDate(session.today)}로 고정되어 있습니다.
          </p>
        )}
        <div className={styles.content}>
          {isEnrolling || (data.totp.required && !data.totp.enabled) ? (
            <Page title="보안 설정">
              <TotpCard onDialog={setEnrolling} />
            </Page>
          ) : isAdminPage && !session.isAdmin ? (
            <DeadEnd title="관리자만 볼 수 있습니다" icon={Lock}>
              이 화면이 필요하면 관리자에게 문의해 주세요.
            </DeadEnd>
          ) : (
            <Suspense fallback={<Loading />}>{children}</Suspense>
          )}
        </div>
      </main>
    </SessionContext>
  );
}

/** The explorer is also for partners, who have a key but no session. */
const PUBLIC_PATHS = [SIGN_IN_PATH, '/explorer'];

/** Frames every page but the public ones, and renders it only once the user is known. */
export function Shell({ children }: { children: ReactNode }): ReactNode {
  const pathname = usePathname();
  if (PUBLIC_PATHS.includes(pathname)) return children;
  return (
    <ToastProvider>
      <SignedIn isAdminPage={pathname.startsWith('/admin/')}>{children}</SignedIn>
    </ToastProvider>
  );
}
