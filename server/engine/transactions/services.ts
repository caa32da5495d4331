import { refused, type Transaction } from './transaction';

/** Recorded only: the rider's own terms and premium are not filed. A full conversion bars it by status. */
export const addFutureMedicalRider: Transaction<'addFutureMedicalRider'> = {
  label: '미래의료기술선택특약 부가',
  isOffered: ({ plan }) => plan.servicing.futureMedicalRider !== undefined,

  allowance({ policy, state }) {
    const clause = policy.plan.servicing.futureMedicalRider;
    if (state.futureMedicalRider) return refused('RIDER', '이미 부가된 특약입니다.', clause);
    if (state.waivedAfter !== undefined)
      return refused('RIDER', '납입면제 사유가 생긴 계약에는 부가할 수 없습니다.', clause);
    return { clause };
  },

  apply({ state }) {
    state.futureMedicalRider = true;
  },
};

export const consentToHealthcare: Transaction<'consentToHealthcare'> = {
  label: '헬스케어골드서비스 동의',
  statuses: ['IN_FORCE', 'IN_ANNUITY'],
  isOffered: ({ plan }) => plan.servicing.healthcareService !== undefined,
  allowance: ({ policy }) => ({ clause: policy.plan.servicing.healthcareService }),

  apply({ state }, { consent }) {
    state.healthcareConsent = consent;
  },
};
