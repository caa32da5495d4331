import { type LucideIcon, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card, EmptyState, LinkButton } from '@/ui';

interface DeadEndProps {
  title: string;
  icon?: LucideIcon;
  action?: ReactNode;
  children?: ReactNode;
}

/** A whole screen for a page or record that cannot be shown, with a way on. */
export function DeadEnd({ title, icon = SearchX, action, children }: DeadEndProps): ReactNode {
  return (
    <Card>
      <title>{`${title} · 설계`}</title>
      <h1 className="visually-hidden">안내</h1>
      <EmptyState title={title} icon={icon} action={action ?? <LinkButton href="/">홈으로</LinkButton>}>
        {children}
      </EmptyState>
    </Card>
  );
}
