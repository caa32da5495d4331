'use client';

import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { DeadEnd } from '@/features/platform/shell/dead-end';
import { useFreshQuery } from '@/lib/graphql';
import { Badge, LinkButton, Page, QueryView, Tabs } from '@/ui';
import { useConfirmationDraft } from './draft';
import { CONFIRMATION_SCREEN, type ConfirmationForm, type FormQuote } from './operations';
import { PaperSigning } from './paper-signing';
import { ScreenSigning } from './screen-signing';
import styles from './sheet.module.css';
import { OwnSheet, ReferenceSheet, Sheet } from './sheets';
import { SignedStatements, SignedSummary } from './signed-summary';
import { StaleCallout } from './stale-callout';
import { namedWording } from './wording';

export function ConfirmationScreen(): ReactNode {
  const { id } = useParams<{ id: string }>();
  const query = useFreshQuery(CONFIRMATION_SCREEN, { id });
  return (
    <QueryView query={query}>
      {({ savedQuote: saved }) => {
        if (!saved) return <DeadEnd title="설계를 찾을 수 없습니다" />;
        if (saved.confirmationForm)
          return <Confirmation key={id} saved={saved} form={saved.confirmationForm} />;
        return (
          <DeadEnd
            title="확인서가 필요 없는 설계입니다"
            action={<LinkButton href={`/quotes/${id}`}>설계로 돌아가기</LinkButton>}
          >
            계약자확인서는 해약환급금 일부(50%)지급형에서만 받습니다.
          </DeadEnd>
        );
      }}
    </QueryView>
  );
}

function Confirmation({ saved, form }: { saved: FormQuote; form: ConfirmationForm }): ReactNode {
  const editor = useConfirmationDraft(saved, form);
  const { signing } = form;
  const wording = namedWording(saved, form, signing?.agentName ?? editor.draft.agent.name);
  const parts = { saved, form, editor };

  return (
    <div className={styles.desk}>
      <Page
        title="계약자확인서"
        badge={signing ? <Badge tone="success">서명 완료</Badge> : <Badge tone="warning">서명 전</Badge>}
        description={signing ? undefined : '고객님과 함께 읽고, 흐린 글자를 따라 쓴 뒤 서명해 주세요.'}
        back={{ href: `/quotes/${saved.id}`, label: `가입설계 ${saved.number}` }}
      >
        {signing ? (
          <SignedSummary savedQuoteId={saved.id} form={form} signing={signing} />
        ) : (
          <StaleCallout saved={saved} />
        )}
        <ReferenceSheet form={form} wording={wording} />
        <OwnSheet saved={saved} />
        <Sheet step="3 / 3" title="확인과 서명">
          {signing ? (
            <SignedStatements wording={wording} />
          ) : (
            <Tabs
              label="서명 방법"
              value={editor.draft.route}
              onChange={(route) => editor.edit({ route })}
              tabs={[
                { value: 'screen', label: '화면에서 서명', content: <ScreenSigning {...parts} /> },
                { value: 'paper', label: '종이로 서명', content: <PaperSigning {...parts} /> },
              ]}
            />
          )}
        </Sheet>
      </Page>
    </div>
  );
}
