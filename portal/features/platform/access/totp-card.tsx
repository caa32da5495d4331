'use client';

import { type ReactNode, useState } from 'react';
import { graphql, useQuery } from '@/lib/graphql';
import { Badge, Button, Callout, Card, QueryView, Row } from '@/ui';
import { TotpDialog, type TotpTask } from './totp-dialog';

const Totp = graphql(`
  query Totp {
    totp {
      enabled
      required
      recoveryCodesLeft
    }
  }
`);

export function TotpCard({ onDialog }: { onDialog?: (isOpen: boolean) => void }): ReactNode {
  const query = useQuery(Totp, {});
  const totp = query.data?.totp;
  const [task, setTask] = useState<TotpTask>();

  function show(next?: TotpTask): void {
    setTask(next);
    onDialog?.(next !== undefined);
  }

  return (
    <Card
      title="2단계 인증"
      badge={
        totp && (
          <Badge tone={totp.enabled ? 'success' : 'neutral'}>{totp.enabled ? '사용 중' : '사용 안 함'}</Badge>
        )
      }
      description="로그인할 때 비밀번호와 함께 휴대전화 인증 앱(OTP)의 6자리 코드를 입력합니다."
    >
      <QueryView query={query}>
        {({ totp: { enabled, required, recoveryCodesLeft } }) =>
          enabled ? (
            <>
              <Callout tone={recoveryCodesLeft < 3 ? 'warning' : 'neutral'}>
                복구 코드가 {recoveryCodesLeft}개 남았습니다.
              </Callout>
              <Row>
                <Button onClick={() => show('renew')}>복구 코드 재발급</Button>
                <Button onClick={() => show('disable')}>{required ? '기기 변경' : '해제'}</Button>
              </Row>
            </>
          ) : (
            <>
              {required && (
                <Callout tone="warning">관리자는 2단계 인증을 설정해야 다른 화면을 쓸 수 있습니다.</Callout>
              )}
              <Row>
                <Button variant="primary" onClick={() => show('enable')}>
                  2단계 인증 설정
                </Button>
              </Row>
            </>
          )
        }
      </QueryView>
      {task && <TotpDialog task={task} onClose={() => show()} />}
    </Card>
  );
}
