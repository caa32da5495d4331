import type { ConfirmationWording } from '../../../shared/confirmation';

/**
 * Version 1 of the template: the full meaning of double-chance's 별첨 제1호 in this project's own sentences.
 * Forms are printed with this number, so a change of wording is a new version and never an edit here.
 */
export const STARTING_WORDING: ConfirmationWording = {
  title: '해약환급금 일부(50%)지급형 상품 가입에 대한 계약자확인서',
  preamble:
    '계약을 맺을 때에는 아래 [필수비교 확인사항]을 꼭 확인해 주십시오.\n보험소비자의 권익을 지키고 상품을 바르게 이해하시도록 돕기 위한 절차입니다.',
  productNotice:
    '보험료 납입기간 중에 계약이 해지되면, (무)더블찬스종신보험 해약환급금 일부(50%)지급형은 해약환급금을 적게 드립니다.',
  payPeriodDefinition:
    '[보험료 납입기간 중]은 계약일에 시작하여, 납입기간이 지난 뒤 처음 돌아오는 계약해당일의 전날에 끝납니다.',
  ratioNote: '표의 환급률은 해약환급금을 납입보험료로 나눈 값입니다.',
  handwritingNote:
    '아래의 흐린 글자는 보험설계사와 계약자가 손수 따라 쓴 뒤 서명해 주십시오. 키패드 입력 등 전자적 방법으로 써도 됩니다.',
  acknowledgements: [
    { before: '보험계약자 {계약자} 본인은 위에 적힌 내용을', phrase: '비교·확인', after: '하였습니다.' },
    {
      before: '보험료 납입기간 중에 중도해지하면 (무)더블찬스종신보험 해약환급금 일부(50%)지급형은',
      phrase: '해약환급금이 적으며 저축이 목적이라면 다른 상품을 고르는 편이 유리합니다',
      after: '',
    },
  ],
  agentStatement: '보험설계사 {설계사} 본인은 보험계약자에게 위에 적힌 내용을 설명하였습니다.',
  policyholderStatement: '본인은 위에 적힌 내용의 설명을 보험설계사 {설계사}에게서 들었습니다.',
};
