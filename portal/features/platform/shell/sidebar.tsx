import { LogOut } from 'lucide-react';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { graphql, request } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { SIGN_IN_PATH } from '@/lib/sign-in-redirect';
import { discardAllDrafts } from '@/lib/use-draft';
import { ActionButton } from '@/ui';
import { Brand } from './brand';
import { currentItem, NAVIGATION } from './navigation-items';
import styles from './sidebar.module.css';

const SignOut = graphql(`
  mutation SignOut {
    signOut
  }
`);

async function signOut(): Promise<void> {
  discardAllDrafts();
  await request(SignOut, {});
  window.location.replace(SIGN_IN_PATH);
}

export function Sidebar({ onNavigate }: { onNavigate?: () => void }): ReactNode {
  const { user, isAdmin } = useSession();
  const current = currentItem(usePathname());

  return (
    <div className={styles.sidebar}>
      <div className={styles.top}>
        <Brand />
      </div>
      <nav aria-label="주 메뉴" className={styles.navigation}>
        {NAVIGATION.filter(({ adminOnly }) => isAdmin || !adminOnly).map(({ title, items }, index) => (
          <div key={index}>
            {title && <p>{title}</p>}
            <ul aria-label={title}>
              {items.map((item) => (
                <li key={item.href}>
                  <Link
                    href={item.href}
                    prefetch={false}
                    aria-current={item === current ? 'page' : undefined}
                    onClick={onNavigate}
                  >
                    <item.icon size={17} />
                    {item.label}
                  </Link>
                </li>
              ))}
            </ul>
          </div>
        ))}
      </nav>
      <div className={styles.account}>
        <Link href="/account" prefetch={false} onClick={onNavigate}>
          <strong>{user.name}</strong>
          <small>{isAdmin ? '관리자' : '설계사'} · 내 계정</small>
        </Link>
        <ActionButton variant="quiet" size="small" icon={LogOut} onAction={signOut}>
          로그아웃
        </ActionButton>
      </div>
    </div>
  );
}
