import { formatElapsed, formatPercent, formatWon } from '../../../shared/format';
import { toWon } from '../../../shared/money';
import { ANNUITY_FORM_NAMES } from '../../../shared/names';
import { payoutYears } from '../life/annuity-factors';
import type { Benefit } from '../model/quote';
import type { Policy } from '../policy/policy';
import { describeRider } from '../policy/riders';
import { bonusAmount } from '../policy/tariff';

export function quoteBenefits(policy: Policy): Benefit[] {
  return [onDeath, atEnd, bonuses, indexInterest, waiver, riders].flatMap((describe) => describe(policy));
}

function onDeath({ plan, issuedCover, terms }: Policy): Benefit[] {
  const name = '사망보험금';
  if (plan.kind === 'wholeLife') {
    const description = '보험가입금액에 보너스·추가납입 적립액을 더한 금액과 해약환급금 중 큰 금액';
    return [{ name, description, amount: toWon(issuedCover.sumInsured), clause: plan.deathBenefitClause }];
  }
  const when = terms.annuity ? '연금개시 전' : '보험기간 중';
  return [
    {
      name,
      description: `${when} 사망 시 ${formatWon(issuedCover.deathCover)}과 계약자적립액의 합계(이미 납입한 보험료를 최저보증)`,
    },
  ];
}

function atEnd({ plan, features, terms, endMonth, issuedCover, premiumCount }: Policy): Benefit[] {
  if (plan.kind === 'wholeLife') return [];
  if (!terms.annuity) {
    const guaranteed = features.maturityGuarantee
      ? `(${formatWon(issuedCover.basePremium.times(premiumCount))} 최저보증)`
      : '';
    const description = `${formatElapsed(endMonth)} 만기까지 생존 시 계약자적립액${guaranteed}`;
    return [{ name: '만기보험금', description, clause: features.maturityGuarantee }];
  }
  const { startAge, form, reserveRatio = '0' } = terms.annuity;
  const years = payoutYears(terms.annuity);
  const manner = {
    LIFE: `생존하는 동안 매년 지급(${years}년 보증)`,
    CERTAIN: `${years}년 동안 매년 지급`,
    INHERITANCE: '매년 이자를 지급하고 사망 시 연금 재원을 지급',
    DOUBLE_CARE: `90세까지 매년 지급(${years}년 보증), 케어 사유가 생기면 2배 지급`,
  }[form];
  const annuity = {
    name: `연금(${ANNUITY_FORM_NAMES[form]})`,
    description: `${startAge}세부터 ${manner}. 연금액은 공시이율에 따라 해마다 달라짐`,
    clause: features.annuity?.forms.clause,
  };
  const reserve = {
    name: '노후행복자금',
    description: `연금개시 때 적립액의 ${formatPercent(reserveRatio)}를 따로 적립해 두고 필요할 때 인출`,
    clause: features.annuity?.reserveRatio.clause,
  };
  return Number(reserveRatio) > 0 ? [annuity, reserve] : [annuity];
}

function bonuses({ bonuses: scheduled, issuedCover, premiumCount }: Policy): Benefit[] {
  return scheduled.map((bonus) => ({
    name: bonus.name,
    description: `${formatElapsed(bonus.month)} 경과 시점에 기본보험료 총액의 ${formatPercent(bonus.ratio)}를 적립액에 가산`,
    amount: toWon(bonusAmount(bonus, issuedCover, premiumCount)),
    clause: bonus.clause,
  }));
}

function indexInterest({ features: { index }, offer }: Policy): Benefit[] {
  if (!index || !offer.index) return [];
  const description = `${offer.index.years}년 동안 해마다 KOSPI200에 연동해 적립(확정이율 ${formatPercent(index.fixedRate.value, 1)} 최저보증)`;
  return [{ name: '주가지수연동이자', description, clause: index.clauses.interest }];
}

function waiver({ plan }: Policy): Benefit[] {
  if (plan.kind !== 'wholeLife' || !plan.waivesPremiums) return [];
  return [
    {
      name: '보험료 납입면제',
      description: '약관의 납입면제 사유가 생기면 남은 기본보험료를 납입한 것으로 처리',
    },
  ];
}

function riders({ riders: priced, features }: Policy): Benefit[] {
  return priced.map((rider) => ({
    name: rider.name,
    description: describeRider(rider),
    // What a stay pays depends on its length.
    amount:
      rider.paysOn === 'hospitalStay' ? undefined : toWon(rider.sumInsured.times(rider.benefit?.share ?? 1)),
    clause: features.riders?.clause,
  }));
}
