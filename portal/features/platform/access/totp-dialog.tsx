'use client';

import { type ReactNode, useState } from 'react';
import { useSWRConfig } from 'swr';
import { saveFile } from '@/lib/files';
import { graphql, request } from '@/lib/graphql';
import {
  Button,
  Callout,
  Dialog,
  Form,
  QrCode,
  Row,
  type ShownViolation,
  Stack,
  SubmitButton,
  TextArea,
  TextField,
} from '@/ui';

const BeginTotp = graphql(`
  mutation BeginTotp($password: String!) {
    beginTotp(password: $password) {
      violations {
        message
        field
      }
      secret
      uri
    }
  }
`);

const ConfirmTotp = graphql(`
  mutation ConfirmTotp($input: TotpProofInput!) {
    done: confirmTotp(input: $input) {
      violations {
        message
        field
      }
      recoveryCodes
    }
  }
`);

const RenewRecoveryCodes = graphql(`
  mutation RenewRecoveryCodes($input: TotpProofInput!) {
    done: renewRecoveryCodes(input: $input) {
      violations {
        message
        field
      }
      recoveryCodes
    }
  }
`);

const DisableTotp = graphql(`
  mutation DisableTotp($input: TotpProofInput!) {
    disableTotp(input: $input) {
      violations {
        message
        field
      }
    }
  }
`);

const TITLES = { enable: '2단계 인증 설정', renew: '복구 코드 재발급', disable: '2단계 인증 해제' };

export type TotpTask = keyof typeof TITLES;

function RecoveryCodes({ codes, onDone }: { codes: string[]; onDone: () => void }): ReactNode {
  return (
    <Stack>
      <Callout tone="warning" title="복구 코드는 지금만 볼 수 있습니다">
        휴대전화를 잃어버렸을 때 인증 코드 대신 한 번씩 쓸 수 있습니다. 휴대전화가 아닌 곳에 보관해 주세요.
      </Callout>
      <TextArea
        label="복구 코드"
        readOnly
        rows={codes.length}
        value={codes.join('\n')}
        onChange={() => undefined}
      />
      <Row justify="end">
        <Button onClick={() => saveFile('설계 복구 코드.txt', new Blob([codes.join('\r\n')]))}>
          파일로 저장
        </Button>
        <Button variant="primary" onClick={onDone}>
          보관했습니다
        </Button>
      </Row>
    </Stack>
  );
}

export function TotpDialog({ task, onClose }: { task: TotpTask; onClose: () => void }): ReactNode {
  const { mutate } = useSWRConfig();
  const [password, setPassword] = useState('');
  const [code, setCode] = useState('');
  const [app, setApp] = useState<{ secret: string; uri: string }>();
  const [recoveryCodes, setRecoveryCodes] = useState<string[]>();

  function close(): void {
    void mutate(() => true);
    onClose();
  }

  async function submit(): Promise<ShownViolation[]> {
    const input = { password, code };
    if (task === 'disable') {
      const { violations } = (await request(DisableTotp, { input })).disableTotp;
      if (violations.length === 0) close();
      return violations;
    }
    if (task === 'enable' && !app) {
      const { violations, secret, uri } = (await request(BeginTotp, { password })).beginTotp;
      if (secret && uri) setApp({ secret, uri });
      return violations;
    }
    const { done } = await request(task === 'enable' ? ConfirmTotp : RenewRecoveryCodes, { input });
    setRecoveryCodes(done.recoveryCodes ?? undefined);
    void mutate(() => true);
    return done.violations;
  }

  return (
    <Dialog title={TITLES[task]} onClose={close}>
      {recoveryCodes ? (
        <RecoveryCodes codes={recoveryCodes} onDone={close} />
      ) : (
        <Form onSubmit={submit} actions={<SubmitButton>확인</SubmitButton>}>
          {app ? (
            <>
              <p>인증 앱으로 QR 코드를 찍거나 설정 키를 입력한 뒤, 앱에 나온 코드를 적어 주세요.</p>
              <Row justify="center">
                <QrCode text={app.uri} label="인증 앱 등록 QR 코드" />
              </Row>
              <TextField label="설정 키" readOnly value={app.secret} onChange={() => undefined} />
            </>
          ) : (
            <TextField
              label="비밀번호"
              name="password"
              type="password"
              autoComplete="current-password"
              required
              value={password}
              onChange={setPassword}
            />
          )}
          {(app || task !== 'enable') && (
            <TextField
              label="인증 코드"
              name="code"
              hint={!app && '복구 코드도 쓸 수 있습니다.'}
              autoComplete="one-time-code"
              required
              value={code}
              onChange={setCode}
            />
          )}
        </Form>
      )}
    </Dialog>
  );
}
