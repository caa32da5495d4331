'use client';

import { KeyRound } from 'lucide-react';
import dynamic from 'next/dynamic';
import { type ReactNode, useEffect, useState } from 'react';
import { graphql } from '@/lib/graphql';
import { SIGN_IN_PATH } from '@/lib/sign-in-redirect';
import {
  Badge,
  EmptyState,
  Form,
  LinkButton,
  Loading,
  Muted,
  type ShownViolation,
  SubmitButton,
  TextField,
} from '@/ui';
import type { ExplorerViewerQuery } from '@shared/generated/graphql';
import styles from './explorer.module.css';
import { send } from './send';

// GraphiQL is large, so it is fetched only once a caller is known.
const Editor = dynamic(() => import('./editor'), { ssr: false, loading: () => <Loading /> });

const VIEWER = graphql(`
  query ExplorerViewer {
    viewer {
      name
      scopes
    }
  }
`);

interface Connection {
  /** Empty for the portal's own session. */
  key: string;
  name: string;
  scopes: readonly string[];
}

async function connect(key: string): Promise<Connection | null> {
  const { data } = await send<ExplorerViewerQuery>({ query: VIEWER.toString() }, key);
  return data ? { key, ...data.viewer } : null;
}

export function ExplorerScreen(): ReactNode {
  const [typedKey, setTypedKey] = useState('');
  /** Undefined until the server has said whether anyone is signed in. */
  const [connection, setConnection] = useState<Connection | null>();

  useEffect(() => {
    void connect('')
      .catch(() => null)
      .then((session) => setConnection((chosen) => chosen ?? session));
  }, []);

  async function connectWithKey(): Promise<ShownViolation[]> {
    const key = typedKey.trim();
    // Anything but visible ASCII cannot be sent in a header.
    const connected = /^[!-~]+$/.test(key) && (await connect(key));
    if (!connected)
      return [
        { field: 'key', message: '연결하지 못했습니다. 키가 맞는지, 만료되지 않았는지 확인해 주세요.' },
      ];
    setConnection(connected);
    setTypedKey('');
    return [];
  }

  return (
    <main className={styles.explorer}>
      <title>API 탐색기 · 설계</title>
      <header className={styles.bar}>
        <div className={styles.heading}>
          <h1>API 탐색기</h1>
          {connection && (
            <Badge tone="success">
              {connection.name} · {connection.key ? 'API 키' : '로그인 계정'}
              {connection.scopes.length > 0 && ` · ${connection.scopes.join(', ')}`}
            </Badge>
          )}
          <Muted>여기서 실행한 mutation은 실제 자료에 반영됩니다.</Muted>
        </div>
        <Form label="API 키로 연결" className={styles.key} onSubmit={connectWithKey}>
          <TextField
            label="API 키"
            hideLabel
            placeholder="API 키"
            name="key"
            type="password"
            required
            value={typedKey}
            onChange={setTypedKey}
          />
          <SubmitButton>연결</SubmitButton>
        </Form>
        <LinkButton href={connection?.key === '' ? '/' : SIGN_IN_PATH} variant="quiet">
          포털로
        </LinkButton>
      </header>
      <div className={styles.editor}>
        {connection === undefined && <Loading />}
        {connection === null && (
          <EmptyState title="API 키를 입력해 주세요" icon={KeyRound}>
            키와 질의는 저장하지 않으며, 이 화면을 닫으면 사라집니다.
          </EmptyState>
        )}
        {connection && <Editor apiKey={connection.key} />}
      </div>
    </main>
  );
}
