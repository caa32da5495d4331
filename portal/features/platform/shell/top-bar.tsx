import * as RadixDialog from '@radix-ui/react-dialog';
import clsx from 'clsx';
import { Menu, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Brand } from './brand';
import styles from './shell.module.css';
import { Sidebar } from './sidebar';

/** On a tablet or a phone the sidebar is a drawer behind this bar. */
export function TopBar(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <header className={clsx('screen-only', styles.topBar)}>
      <RadixDialog.Root open={isOpen} onOpenChange={setOpen}>
        <RadixDialog.Trigger className={styles.menuButton} aria-label="메뉴 열기">
          <Menu />
        </RadixDialog.Trigger>
        <RadixDialog.Portal>
          <RadixDialog.Overlay className={styles.scrim} />
          <RadixDialog.Content className={styles.drawer} aria-describedby={undefined}>
            <RadixDialog.Title className="visually-hidden">메뉴</RadixDialog.Title>
            <RadixDialog.Close className={styles.menuButton} aria-label="메뉴 닫기">
              <X />
            </RadixDialog.Close>
            <Sidebar onNavigate={() => setOpen(false)} />
          </RadixDialog.Content>
        </RadixDialog.Portal>
      </RadixDialog.Root>
      <Brand />
    </header>
  );
}
