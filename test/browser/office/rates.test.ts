import startingBasis from '../../../server/platform/database/migrations/starting-basis.json';
import { dec } from '../../../shared/money';
import { EQUAL_THIRDS } from '../../engine/rate-formulas/figures';
import { TERMS } from '../../engine/support';
import { historyOf, quoted } from '../../office/rate-desk/support';
import { issueContract } from '../../servicing/contracts/support';
import { expectAccessible, screenshots, usePortal } from '../support';

const portal = usePortal({ today: '2026-06-10' });

const file = (name: string, content: string) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(content),
});

it('takes an admin from yields to a published rate, and through its correction', async () => {
  const contract = await issueContract(portal.api, TERMS.moneyPlan);
  const page = await portal.open('admin', '/admin/rates');
  await page.getByLabel('상품', { exact: true }).selectOption('money-plan/DECLARED');
  await page.getByLabel('적용 시작일', { exact: true }).selectOption('2026-06');
  await page.getByText('입력할 항목이 13개 남았습니다').waitFor();
  const yields = Object.values(EQUAL_THIRDS).slice(0, 9);
  for (const [at, field] of (await page.getByLabel(/15 평균|15일/).all()).entries()) {
    await field.fill(
      dec(yields[at] ?? 0)
        .times(100)
        .toString(),
    );
  }
  await page.getByText('입력할 항목이 4개 남았습니다').waitFor();
  await page.getByLabel('직전 6개월 투자수익(I)').fill('230억');
  await page.getByLabel('직전 6개월 투자비용(E)').fill('30억');
  await page.getByLabel('2025년 11월 말 운용자산').fill('9900억');
  await page.getByLabel('2026년 5월 말 운용자산').fill('1조 300억');
  await page.getByRole('row', { name: /^공시기준이율.*3\.60%$/ }).waitFor();

  const rate = page.getByLabel('공시이율', { exact: true });
  await rate.fill('2.8');
  await page.getByRole('button', { name: '공시 내용 확인' }).click();
  await page.getByText('공시이율은 2.88% 이상이어야 합니다').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'rate-desk');

  await rate.fill('13.1');
  await page.getByRole('button', { name: '공시 내용 확인' }).click();
  await page.getByText(/13\.10%는 .*2\.25%와 차이가 큽니다/).waitFor();
  await screenshots(page, 'rate-jump');
  await page.getByLabel('변동 사유').fill('가상의 금리 급등');
  await page.getByRole('button', { name: '공시 내용 확인' }).click();
  await page.getByRole('dialog').getByText('13.10%').waitFor();
  await page.getByRole('button', { name: '닫기' }).click();

  await rate.fill('3.4');
  await page.getByRole('button', { name: '공시 내용 확인' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('link', { name: contract.number }).waitFor();
  await expectAccessible(page);
  await screenshots(page, 'rate-confirm');
  await dialog.getByRole('button', { name: '공시', exact: true }).click();

  await page.getByRole('button', { name: '정정', exact: true }).click();
  await page.getByText('이미 3.40%로 공시한 달입니다').waitFor();
  await rate.fill('3.5');
  await page.getByLabel('정정 사유').fill('조정률 입력 착오');
  await page.getByRole('button', { name: '공시 내용 확인' }).click();
  await dialog.getByRole('button', { name: '정정 공시' }).click();
  await page.getByRole('row', { name: /3\.40%.*정정됨/ }).waitFor();
  await expectAccessible(page);
  await screenshots(page, 'rate-history');
  await page.getByRole('button', { name: '산출 근거' }).first().click();
  await dialog.getByText('조정률 입력 착오').waitFor();
  expect((await historyOf(portal.api.admin, 'money-plan'))[0]).toMatchObject({
    rate: '0.035',
    working: { baseRate: '0.036' },
  });
});

it('imports rates after a preview, and charts them for an agent', async () => {
  const rows = [2.7, 2.65, 2.6, 2.6, 2.45, 2.35].map(
    (rate, index) => `bonus-savings,2026-0${index + 1},${rate}`,
  );
  const desk = await portal.open('admin', '/admin/rates');
  await desk.getByText(/입력할 항목이 \d+개/).waitFor();
  await screenshots(desk, 'rate-desk-empty');
  await desk.getByRole('button', { name: '공시이율 가져오기' }).click();
  await desk
    .getByLabel('CSV 또는 xlsx 파일')
    .setInputFiles(file('가상.csv', ['상품,적용월,공시이율', ...rows].join('\n')));
  await desk.getByRole('button', { name: '이대로 가져오기' }).click();
  await desk.getByText('6건을 가져왔습니다').waitFor();

  const page = await portal.open('agent', '/rates', 'phone');
  await page
    .getByRole('img', { name: /공시이율 추이/ })
    .locator('svg')
    .first()
    .waitFor();
  expect(await page.getByRole('row', { name: /적용 중/ }).textContent()).toContain('2.35%');
  await expectAccessible(page);
  await screenshots(page, 'rates');
});

it('asks for a reason before it imports a jump', async () => {
  const desk = await portal.open('admin', '/admin/rates');
  await desk.getByRole('button', { name: '공시이율 가져오기' }).click();
  await desk
    .getByLabel('CSV 또는 xlsx 파일')
    .setInputFiles(file('가상.csv', '상품,적용월,공시이율\nhealthy-annuity,2026-06,9.00%'));
  await desk.getByRole('button', { name: '이대로 가져오기' }).click();
  await desk.getByRole('dialog').getByLabel('사유').fill('가상의 특판');
  await screenshots(desk, 'rate-import-jump');
  await desk.getByRole('button', { name: '이대로 가져오기' }).click();
  await desk.getByText('1건을 가져왔습니다').waitFor();
  expect(await historyOf(portal.api.admin, 'healthy-annuity')).toMatchObject([{ rate: '0.09' }]);
});

it('says why a top-up limit cannot be lowered, and checks a commission', async () => {
  const contract = await issueContract(portal.api, TERMS.savings);
  const page = await portal.open('admin', '/admin/rates');
  await page.getByRole('tab', { name: '추가납입 한도' }).click();
  await expectAccessible(page);
  await screenshots(page, 'top-up-limits');
  await page.getByRole('button', { name: '한도 정하기' }).first().click();
  await page.getByLabel('기본보험료 총액 대비 한도').fill('100');
  await page.getByRole('button', { name: '저장' }).click();
  await page.getByText('금리가 없어 축소 조건을 확인할 수 없습니다').waitFor();
  await page.getByRole('button', { name: '닫기' }).click();

  await page.getByRole('tab', { name: '수수료 한도' }).click();
  await page.getByLabel('증권번호 또는 계약자 이름').fill(contract.number);
  await page.getByLabel('지급할 수수료 총액').fill('20만');
  expect(await page.getByRole('row', { name: contract.number }).textContent()).toMatch(
    /151,200원.*한도 초과/,
  );
  await screenshots(page, 'commission');
});

it('imports a basis, shows its effect, and activates it', async () => {
  const page = await portal.open('admin', '/admin/basis');
  async function send(premiumCharge: string) {
    const basis = { ...startingBasis, wholeLife: { ...startingBasis.wholeLife, premiumCharge } };
    await page.getByLabel('기초율 파일(JSON)').setInputFiles(file('가상 기초율.json', JSON.stringify(basis)));
    await page.getByRole('button', { name: '검사하고 저장' }).click();
  }
  await page.getByRole('button', { name: '새 버전 가져오기' }).click();
  await send('4');
  await page.getByText('wholeLife.premiumCharge: 0 이상 0.5 이하').waitFor();
  await send('0.04');
  await page.getByText('10건 가운데 4건이 달라집니다').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'basis-preview');
  expect((await quoted(portal.api.agent)).basisVersion).toBe(1);

  await page.getByRole('button', { name: '이 버전 적용' }).click();
  await page.getByRole('row', { name: /버전 2.*적용 중/ }).waitFor();
  expect((await quoted(portal.api.agent)).basisVersion).toBe(2);
  await expectAccessible(page);
  await screenshots(page, 'basis');
});
