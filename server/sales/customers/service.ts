import { In } from 'typeorm';
import { indexBy } from '../../../shared/collections';
import { parsePhone } from '../../../shared/phone';
import {
  checkText,
  cleanText,
  type Context,
  defineLoader,
  lockName,
  lockRow,
  newId,
  ownedBy,
  type Page,
  type PageRequest,
  paginate,
  refuse,
  refuseIfAny,
  type Tx,
} from '../../platform';
import { audit } from '../../platform/audit/service';
import { Customer } from './entities';
import type { CustomerInput } from './graphql/types';
import { checkPerson, checkPhone, isSamePerson, type Person } from './person';
import { initialsOf, whereCustomerMatches } from './search';

type Details = Pick<Customer, 'name' | 'initials' | 'birthDate' | 'sex' | 'phone' | 'memo'>;

/** Undefined where the customer is missing or another's. */
export const findCustomer = defineLoader(async (ctx, ids: string[]) =>
  indexBy(await ctx.db.findBy(Customer, { id: In(ids), ...ownedBy(ctx.caller) }), ({ id }) => id),
);

/** In name order. */
export function listCustomers(ctx: Context, page: PageRequest, search?: string): Promise<Page<Customer>> {
  const query = ctx.db.createQueryBuilder(Customer, 'customer').where(ownedBy(ctx.caller));
  return paginate(whereCustomerMatches(query, search), page, { by: ['name', 'id'], direction: 'ASC' });
}

export async function lockCustomer(tx: Tx, id: string, field = 'id'): Promise<Customer> {
  const customer = await lockRow(tx, Customer, { id, ...ownedBy(tx.caller) });
  return customer ?? refuse('NOT_FOUND', '고객을 찾을 수 없습니다.', field);
}

function detailsOf({ name, birthDate, sex, phone, memo }: CustomerInput): Details {
  return {
    name: cleanText(name),
    initials: initialsOf(cleanText(name)),
    birthDate,
    sex: sex ?? null,
    phone: parsePhone(phone ?? '') ?? null,
    memo: cleanText(memo ?? '') || null,
  };
}

function checkCustomer(ctx: Context, input: CustomerInput): void {
  refuseIfAny([
    ...checkPerson(input, '고객', ctx.today),
    ...checkPhone(input.phone),
    ...checkText(input.memo, {
      field: 'memo',
      label: '메모',
      maxLength: 1000,
      optional: true,
      multiline: true,
    }),
  ]);
}

/** Holds the owner's book until the transaction ends, so that two requests cannot both add one person. */
async function findInBook(tx: Tx, ownerId: string, { name, birthDate }: Person): Promise<Customer | null> {
  await lockName(tx, `customers:${ownerId}`);
  return lockRow(tx, Customer, { ownerId, name: cleanText(name), birthDate });
}

function refuseDuplicate(): never {
  return refuse('CONFLICT', '이름과 생년월일이 같은 고객이 이미 있습니다.', 'name');
}

// The audit trail outlives an erasure, so its entries name the customer by id alone.
async function insertCustomer(tx: Tx, input: CustomerInput): Promise<Customer> {
  const customer = { id: newId(), ownerId: tx.caller.id, ...detailsOf(input), createdAt: tx.now() };
  await tx.db.insert(Customer, customer);
  await audit(tx, { action: 'customer.create', subjectId: customer.id, summary: '고객 등록' });
  return customer;
}

async function changeCustomer(tx: Tx, customer: Customer, details: Details): Promise<Customer> {
  const fields = (Object.keys(details) as (keyof Details)[]).filter((key) => details[key] !== customer[key]);
  if (fields.length === 0) return customer;
  await tx.db.update(Customer, { id: customer.id }, details);
  await audit(tx, {
    action: 'customer.update',
    subjectId: customer.id,
    summary: '고객 정보 수정',
    detail: { fields },
  });
  return { ...customer, ...details };
}

export async function createCustomer(ctx: Context, input: CustomerInput): Promise<Customer> {
  checkCustomer(ctx, input);
  return ctx.transaction(async (tx) => {
    if (await findInBook(tx, tx.caller.id, input)) refuseDuplicate();
    return insertCustomer(tx, input);
  });
}

/** Saved quotes and contracts keep the name and birth date that they were made with. */
export async function updateCustomer(ctx: Context, id: string, input: CustomerInput): Promise<Customer> {
  checkCustomer(ctx, input);
  return ctx.transaction(async (tx) => {
    const ownerId = (await findCustomer(tx, id))?.ownerId ?? tx.caller.id;
    const namesake = await findInBook(tx, ownerId, input);
    const customer = await lockCustomer(tx, id);
    if (namesake && namesake.id !== id) refuseDuplicate();
    return changeCustomer(tx, customer, detailsOf(input));
  });
}

/** The chosen customer, or the caller's of that name and birth date, made if new. A given sex or phone is kept. */
export async function fileUnderCustomer(
  tx: Tx,
  person: CustomerInput,
  customerId?: string,
): Promise<Customer> {
  const customer =
    customerId === undefined
      ? await findInBook(tx, tx.caller.id, person)
      : await lockCustomer(tx, customerId, 'customerId');
  if (!customer) return insertCustomer(tx, person);
  if (!isSamePerson(customer, person))
    refuse('INVALID_INPUT', '선택한 고객과 계약자의 이름 또는 생년월일이 다릅니다.', 'customerId');
  const given = detailsOf(person);
  return changeCustomer(tx, customer, {
    ...given,
    sex: given.sex ?? customer.sex,
    phone: given.phone ?? customer.phone,
    memo: customer.memo,
  });
}
