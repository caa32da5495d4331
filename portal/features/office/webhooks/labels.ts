import type { WebhookDeliveryStatus, WebhookEvent, WebhookStopper } from '@shared/generated/graphql';

export const SUBSCRIPTION_LABELS: Record<Exclude<WebhookEvent, 'PING'>, string> = {
  CONTRACT_SUBMITTED: '청약 접수',
  CONTRACT_APPROVED: '승인',
  CONTRACT_REJECTED: '거절',
  CONTRACT_RETURNED: '보완 요청',
  CONTRACT_WITHDRAWN: '청약 취하',
  CONTRACT_STATUS_CHANGED: '계약 상태 변경',
  TRANSACTION_POSTED: '거래 처리',
  TRANSACTION_REVERSED: '거래 취소',
  NOTICE_RECORDED: '안내문 작성',
};

export const EVENT_LABELS: Record<WebhookEvent, string> = { ...SUBSCRIPTION_LABELS, PING: '시험 전송' };

export const STOPPED_LABELS: Record<WebhookStopper, string> = {
  ADMIN: '중지됨',
  OWNER: '제휴사가 중지함',
  RECEIVER: '410 응답으로 중지됨',
};

export const DELIVERY_STATUS_LABELS: Record<WebhookDeliveryStatus, string> = {
  PENDING: '전송 대기',
  DELIVERED: '전송 완료',
  FAILED: '실패',
};
