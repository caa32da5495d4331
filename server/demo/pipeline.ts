import { reviewApplication } from '../servicing/contracts/application/review';
import type { Cast } from './cast';
import { apply, PLANS, type Prospect, prospect, quote, quoteAndSign } from './selling';

const REFUSALS = [
  ['한지우', 'RETURN', '사망 시 수익자를 고객에게 다시 확인해 주세요.'],
  ['오태민', 'REJECT', '소득에 비해 보험료가 많아 인수하기 어렵습니다.'],
] as const;

/** Business on its way: quotes, forms and applications. */
export async function seedPipeline(cast: Cast): Promise<void> {
  const { today } = cast;
  for (const [name, decision, reason] of REFUSALS) {
    const { id } = await apply(cast, {
      to: prospect(name, 'MALE', 38, today),
      plan: PLANS.moneyPlan,
      on: cast.ago(0, 6),
    });
    await reviewApplication(cast.as('reviewer', cast.ago(0, 5)), { contractId: id, decision, reason });
  }
  await apply(cast, { to: prospect('정수빈', 'FEMALE', 45, today), plan: PLANS.annuity, on: cast.ago(0, 4) });
  const minor = prospect('윤도현', 'MALE', 17, today);
  await apply(cast, {
    to: minor,
    plan: PLANS.wholeLife,
    on: cast.ago(0, 1),
    guardians: ['윤성호', '배은정'],
  });
  await apply(cast, { to: prospect('강예린', 'FEMALE', 29, today), plan: PLANS.indexLinked, on: today });

  await quoteAndSign(cast, { to: prospect('南宮珉', 'MALE', 40, today), plan: PLANS.wholeLife, on: today });
  const nearAgeChange: Prospect = { name: '이서연', sex: 'FEMALE', birthDate: cast.ago(12 * 35 + 6, -12) };
  for (const plan of [PLANS.savings, PLANS.moneyPlan, PLANS.indexLinked, PLANS.annuity, PLANS.wholeLife]) {
    await quote(cast, { to: nearAgeChange, plan, on: today });
  }
}
