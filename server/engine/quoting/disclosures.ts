import { formatPercent, formatWon } from '../../../shared/format';
import { Decimal, dec, won } from '../../../shared/money';
import { channelsInWords } from '../../../shared/names';
import { meetsTaxExemption, TOTAL_TAX_RATE } from '../law/tax';
import type { Disclosure, QuoteRates } from '../model/quote';
import type { Policy } from '../policy/policy';

type DisclosureRule = (policy: Policy, rates: QuoteRates) => Disclosure | undefined | false;

const illustrative: DisclosureRule = () => ({
  code: 'ILLUSTRATIVE',
  title: '예시 금액입니다',
  message:
    '사업비와 위험률은 사업방법서에 없어 이 시스템의 기초율로 계산했습니다. 보험회사의 산출방법서에 따른 금액과 다를 수 있습니다.',
});

const notGuaranteed: DisclosureRule = ({ features }, { declared }) =>
  declared !== undefined && {
    code: 'NOT_GUARANTEED',
    title: '미래의 금액을 보장하지 않습니다',
    message:
      '공시이율은 매월 바뀌므로 실제 적립액과 해약환급금은 예시와 달라집니다. 이율은 최저보증이율 아래로 내려가지 않습니다.',
    clause: features.minimumGuarantee?.clause,
  };

const sampleRate: DisclosureRule = ({ tariff }, { isSample }) =>
  isSample && {
    code: 'SAMPLE_RATE',
    title: '공시 전 예시 이율입니다',
    message: `아직 공시되지 않은 이율은 예시 이율 연 ${formatPercent(tariff.sampleRate ?? 0)}로 대신했습니다.`,
  };

const scenariosCoincide: DisclosureRule = (
  { features },
  { declared, indexPeriodDeclared, minimumGuarantee },
) => {
  if (declared === undefined) return undefined;
  const highest = Decimal.max(declared, indexPeriodDeclared ?? 0);
  return (
    minimumGuarantee.every(({ rate }) => highest.lte(rate)) && {
      code: 'SCENARIOS_COINCIDE',
      title: '세 가정의 금액이 같습니다',
      message: `현재 공시이율(연 ${formatPercent(declared)})이 최저보증이율을 넘지 않아, 어느 가정에서나 최저보증이율로 적립됩니다.`,
      clause: features.minimumGuarantee?.clause,
    }
  );
};

const earlyLoss: DisclosureRule = () => ({
  code: 'EARLY_LOSS',
  title: '중도에 해지하면 손해를 볼 수 있습니다',
  message:
    '보험료에서 사업비와 위험보험료를 뺀 금액이 적립되므로, 해약환급금은 납입한 보험료보다 적거나 없을 수 있습니다.',
});

const earlySurrenderRate: DisclosureRule = ({ features: { earlySurrenderRates: tiers } }) =>
  tiers && {
    code: 'EARLY_SURRENDER_RATE',
    title: '중도해지이율',
    message: `${tiers.value.length}년이 지나기 전에 해지하면 공시이율 대신 중도해지이율로 적립한 금액을 돌려드립니다.`,
    clause: tiers.clause,
  };

const reducedSurrender: DisclosureRule = ({ plan }) =>
  plan.kind === 'wholeLife' &&
  plan.reducedSurrender && {
    code: 'REDUCED_SURRENDER',
    title: '납입기간 중 해약환급금이 적습니다',
    message: `보험료가 표준형보다 낮은 대신, 납입기간 중 해지하면 표준형 해약환급금의 ${formatPercent(plan.reducedSurrender.value.share)}만 돌려드립니다. 저축이 목적이라면 맞지 않는 상품이며, 청약하려면 계약자확인서가 필요합니다.`,
    clause: plan.reducedSurrender.clause,
  };

const zeroIndex: DisclosureRule = ({ features: { index } }) =>
  index && {
    code: 'ZERO_INDEX',
    title: '주가지수연동이율이 0%일 수 있습니다',
    message: `기본 세 가정은 모두 주가지수연동이율이 0%인 경우입니다. 이때 주가지수연동기간에는 확정이율 연 ${formatPercent(index.fixedRate.value, 1)}만 적립됩니다.`,
    clause: index.clauses.zeroCase,
  };

const topUpComparison: DisclosureRule = ({ product, issuedCover, tariff, premiumCount, endMonth }) => {
  if (!product.topUpComparisonClause) return undefined;
  const { basePremium } = issuedCover;
  // A single premium bears its charges month by month over the whole term.
  const months = Array.from({ length: premiumCount === 1 ? endMonth : 1 }, (_, at) =>
    issuedCover.chargesIn(at + 1),
  );
  const expenses = months.reduce(
    (total, month) => total.plus(month.acquisition).plus(month.maintenance),
    dec(0),
  );
  const share = formatPercent(expenses.div(basePremium).toDecimalPlaces(4));
  const when = premiumCount === 1 ? '보험기간 전체에 걸쳐' : '가입 첫해 기준 매월';
  return {
    code: 'TOP_UP_COMPARISON',
    title: '기본보험료와 추가납입보험료의 사업비 비교',
    message: `${formatWon(basePremium)}을 기본보험료로 내면 ${when} 사업비 ${formatWon(expenses)}(${share}), 같은 금액을 추가납입하면 납입할 때 ${formatWon(won(basePremium.times(tariff.topUpCharge)))}(${formatPercent(tariff.topUpCharge)})을 뺍니다. 추가납입보험료에는 보너스가 붙지 않습니다.`,
    clause: product.topUpComparisonClause,
  };
};

const salesChannel: DisclosureRule = ({ product: { channels } }) =>
  channels && {
    code: 'SALES_CHANNEL',
    title: '판매채널',
    message: `이 상품은 ${channelsInWords(channels.value)}에서만 청약할 수 있습니다.`,
    clause: channels.clause,
  };

const tax: DisclosureRule = (policy) => ({
  code: 'TAX',
  title: '보험차익 과세',
  message: meetsTaxExemption(policy)
    ? `10년 이상 유지하면 비과세 요건에 맞을 수 있는 조건입니다. 한도는 모든 보험회사의 계약을 합산해 사람별로 따지며, 요건을 벗어나면 보험차익의 ${formatPercent(TOTAL_TAX_RATE)}를 원천징수합니다.`
    : `비과세 요건(10년 이상 유지하고, 총 1억원 이하 또는 5년 이상 월 150만원 이하 납입)에 맞지 않아 보험차익의 ${formatPercent(TOTAL_TAX_RATE)}를 원천징수합니다.`,
});

const depositProtection: DisclosureRule = () => ({
  code: 'DEPOSIT_PROTECTION',
  title: '예금자보호',
  message:
    '예금자보호법에 따라 해약환급금 등은 같은 보험회사의 보호 상품을 합산해 1인당 1억원까지 보호됩니다.',
});

const RULES = [
  reducedSurrender,
  illustrative,
  sampleRate,
  notGuaranteed,
  scenariosCoincide,
  zeroIndex,
  earlyLoss,
  earlySurrenderRate,
  topUpComparison,
  salesChannel,
  tax,
  depositProtection,
];

export function quoteDisclosures(policy: Policy, rates: QuoteRates): Disclosure[] {
  return RULES.flatMap((rule) => rule(policy, rates) || []);
}
