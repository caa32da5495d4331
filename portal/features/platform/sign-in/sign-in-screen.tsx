'use client';

import { type ReactNode, useState } from 'react';
import { graphql, useMutation } from '@/lib/graphql';
import { returnAddress } from '@/lib/sign-in-redirect';
import { Form, Muted, type ShownViolation, SubmitButton, TextField } from '@/ui';
import { Brand } from '../shell/brand';
import styles from './sign-in.module.css';

const SignIn = graphql(`
  mutation SignIn($input: SignInInput!) {
    signIn(input: $input) {
      violations {
        message
        field
      }
    }
  }
`);

export function SignInScreen(): ReactNode {
  const signIn = useMutation(SignIn);
  const [username, setUsername] = useState('');
  const [password, setPassword] = useState('');
  const [code, setCode] = useState<string>();

  async function submit(): Promise<ShownViolation[]> {
    const { violations } = (await signIn({ input: { username, password, code: code || undefined } })).signIn;
    if (code === undefined && violations.some(({ field }) => field === 'code')) {
      setCode('');
      return [];
    }
    if (violations.length === 0) window.location.replace(returnAddress());
    return violations;
  }

  return (
    <div className={styles.screen}>
      <title>로그인 · 설계</title>
      <header className={styles.introduction}>
        <Brand />
        <div className={styles.pitch}>
          <p>
            가입설계에서 계약 관리까지,
            <br />
            사업방법서 그대로.
          </p>
          <span>저축·연금·종신보험을 설계하고, 청약하고, 한곳에서 관리합니다.</span>
        </div>
        <svg className={styles.curves} viewBox="0 0 600 260" preserveAspectRatio="none" aria-hidden>
          <path d="M0 250C220 235 420 160 600 10" />
          <path d="M0 252C220 240 420 190 600 90" />
          <path d="M0 254 600 165" strokeDasharray="5 6" />
        </svg>
      </header>
      <main className={styles.panel}>
        <h1>로그인</h1>
        <Form
          label="로그인"
          onSubmit={submit}
          actions={<SubmitButton className={styles.submit}>로그인</SubmitButton>}
        >
          <TextField
            label="아이디"
            name="username"
            autoComplete="username"
            autoCapitalize="none"
            autoFocus
            required
            value={username}
            onChange={setUsername}
          />
          <TextField
            label="비밀번호"
            name="password"
            type="password"
            autoComplete="current-password"
            required
            value={password}
            onChange={setPassword}
          />
          {code !== undefined && (
            <TextField
              label="인증 코드"
              name="code"
              hint="인증 앱의 6자리 코드나 복구 코드를 입력해 주세요."
              autoComplete="one-time-code"
              autoFocus
              value={code}
              onChange={setCode}
            />
          )}
        </Form>
        <Muted>계정이 없거나 비밀번호를 잊었다면 관리자에게 문의해 주세요.</Muted>
      </main>
    </div>
  );
}
