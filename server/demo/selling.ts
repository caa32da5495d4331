import { PNG } from 'pngjs';
import { addDays, addMonths, type LocalDate } from '../../shared/dates';
import type { Sex, Terms } from '../engine/model/terms';
import { newId } from '../platform';
import { findProduct } from '../products';
import { signOnScreen } from '../sales/confirmations/sign-on-screen';
import { needsConfirmation } from '../sales/confirmations/signed-forms';
import { currentTemplate } from '../sales/confirmations/templates';
import type { SavedQuote } from '../sales/quotes/entities';
import { saveQuote } from '../sales/quotes/save';
import { reviewApplication } from '../servicing/contracts/application/review';
import { submitApplication } from '../servicing/contracts/application/submit';
import type { Contract } from '../servicing/contracts/entities';
import { type Cast, DEMO_USERS } from './cast';

export const PLANS = {
  savings: {
    product: 'bonus-savings',
    plan: 'monthly',
    termYears: 10,
    paymentYears: 5,
    basePremium: '300000',
  },
  lumpSum: { product: 'bonus-savings', plan: 'single', termYears: 10, basePremium: '30000000' },
  moneyPlan: {
    product: 'money-plan',
    plan: 'monthly',
    termYears: 10,
    paymentYears: 5,
    basePremium: '500000',
  },
  indexLinked: { product: 'powerdex-plus', plan: 'single', termYears: 10, basePremium: '20000000' },
  wholeLife: { product: 'double-chance', plan: 'no-waiver-general', paymentYears: 7, sumInsured: '50000000' },
  annuity: {
    product: 'healthy-annuity',
    plan: 'monthly',
    paymentYears: 5,
    basePremium: '500000',
    annuity: { startAge: 68, form: 'LIFE' },
  },
} as const;

export interface Prospect {
  name: string;
  birthDate: LocalDate;
  sex: Sex;
}

export interface Sale {
  to: Prospect;
  plan: Omit<Terms, 'birthDate' | 'sex' | 'contractDate'>;
  on: LocalDate;
  guardians?: string[];
}

function fictional(name: string): string {
  return `${name}(가상)`;
}

/** Someone who turned `age` two months before `on`, so that no 상령일 is near. */
export function prospect(name: string, sex: Sex, age: number, on: LocalDate): Prospect {
  return { name, sex, birthDate: addDays(addMonths(on, -12 * age - 2), -age % 20) };
}

function scribble(name: string): { name: string; image: string } {
  const image = new PNG({ width: 300, height: 100 });
  const pitch = 10 + (name.charCodeAt(0) % 9);
  for (let x = 20; x < 280; x++) {
    const top = Math.round(46 + 28 * Math.sin(x / pitch) * Math.cos(x / 90));
    for (let y = top; y < top + 6; y++) image.data[(y * image.width + x) * 4 + 3] = 255;
  }
  return { name, image: `data:image/png;base64,${PNG.sync.write(image).toString('base64')}` };
}

export function quote(cast: Cast, { to: { name, birthDate, sex }, plan, on }: Sale): Promise<SavedQuote> {
  return saveQuote(cast.as('agent', on), {
    terms: { ...plan, birthDate, sex },
    policyholder: { name: fictional(name), birthDate },
    phone: `010-0000-${birthDate.slice(5).replace('-', '')}`,
  });
}

export async function quoteAndSign(cast: Cast, sale: Sale): Promise<SavedQuote> {
  const saved = await quote(cast, sale);
  if (!needsConfirmation(saved.terms)) return saved;
  const agent = cast.as('agent', sale.on);
  return signOnScreen(agent, {
    savedQuoteId: saved.id,
    typedPhrases: (await currentTemplate(agent)).wording.acknowledgements.map(({ phrase }) => phrase),
    agent: scribble(DEMO_USERS.agent.name),
    policyholder: scribble(saved.policyholderName),
    guardians: sale.guardians?.map((name) => scribble(fictional(name))),
  });
}

export async function apply(cast: Cast, sale: Sale): Promise<Contract> {
  const { id } = await quoteAndSign(cast, sale);
  const isAgentsChannel = findProduct(sale.plan.product)?.channels?.value.includes('FACE_TO_FACE') ?? true;
  const applicant = cast.as(isAgentsChannel ? 'agent' : 'clerk', sale.on);
  return submitApplication(applicant, { savedQuoteId: id, idempotencyKey: newId() });
}

export async function issue(cast: Cast, sale: Sale): Promise<Contract> {
  const { id } = await apply(cast, sale);
  return reviewApplication(cast.as('reviewer', sale.on), { contractId: id, decision: 'APPROVE' });
}
