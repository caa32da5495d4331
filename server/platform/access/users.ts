import { In, IsNull, Not } from 'typeorm';
import { indexBy } from '../../../shared/collections';
import type { SalesChannel } from '../../../shared/names';
import type { Violation } from '../../../shared/violations';
import { audit } from '../audit/service';
import {
  checkText,
  cleanText,
  type Context,
  defineLoader,
  lockName,
  lockRow,
  newId,
  notFound,
  type Page,
  type PageRequest,
  paginate,
  refuse,
  refuseIfAny,
  type Role,
  SYSTEM_CALLER,
  type Tx,
  whereContains,
} from '../index';
import { ApiKey, User } from './entities';
import { checkPassword, hashPassword } from './passwords';
import { endOtherSessions } from './sessions';

export interface NewUser {
  username: string;
  name?: string;
  role: Role;
  channel?: SalesChannel;
  password?: string;
}

export interface UserChange {
  id: string;
  name?: string;
  role?: Role;
  channel?: SalesChannel;
  active?: boolean;
}

export interface UserFilter {
  search?: string;
  role?: Role;
  active?: boolean;
}

export const loadUser = defineLoader(async (ctx, ids: string[]) =>
  indexBy(await ctx.db.findBy(User, { id: In(ids) }), ({ id }) => id),
);

export async function getUser(ctx: Context, id: string): Promise<User> {
  const user = await loadUser(ctx, id);
  if (!user) throw notFound();
  return user;
}

export function findUserByUsername(ctx: Context, username: string): Promise<User | null> {
  return ctx.db.findOneBy(User, { username: cleanText(username), id: Not(SYSTEM_CALLER.id) });
}

export function listUsers(
  ctx: Context,
  page: PageRequest,
  { search, role, active }: UserFilter = {},
): Promise<Page<User>> {
  const query = ctx.db.createQueryBuilder(User, 'account').where({ id: Not(SYSTEM_CALLER.id) });
  if (role !== undefined) query.andWhere({ role });
  if (active !== undefined) query.andWhere({ active });
  return paginate(whereContains(query, ['account.username', 'account.name'], search), page);
}

export async function lockUser(tx: Tx, id: string): Promise<User> {
  const user = id === SYSTEM_CALLER.id ? null : await lockRow(tx, User, { id });
  return user ?? refuse('NOT_FOUND', '사용자를 찾을 수 없습니다.', 'id');
}

export function checkNewPassword(
  user: Pick<User, 'username' | 'role'>,
  password: string,
  field: string,
): Violation[] {
  if (user.role !== 'PARTNER') return checkPassword(password, user.username, field);
  return [
    { code: 'INVALID_INPUT', field, message: '제휴사는 포털에 로그인하지 않습니다. API 키를 발급해 주세요.' },
  ];
}

function channelFor(role: Role, channel: SalesChannel | null | undefined): SalesChannel | null {
  return role === 'AGENT' ? (channel ?? 'FACE_TO_FACE') : null;
}

export async function createUser(ctx: Context, input: NewUser): Promise<User> {
  const { role, password } = input;
  const username = cleanText(input.username);
  refuseIfAny([
    ...checkText(username, { field: 'username', label: '아이디' }),
    ...(input.name === undefined ? [] : checkText(input.name, { field: 'name', label: '이름' })),
    ...(password === undefined ? [] : checkNewPassword({ username, role }, password, 'password')),
  ]);
  const user: User = {
    id: newId(),
    username,
    name: cleanText(input.name ?? username),
    role,
    channel: channelFor(role, input.channel),
    passwordHash: password === undefined ? null : await hashPassword(password, ctx.pace),
    active: true,
    createdAt: ctx.now(),
    lastSignInAt: null,
  };
  return ctx.transaction(async (tx) => {
    await lockName(tx, 'users');
    if (await findUserByUsername(tx, username))
      refuse('CONFLICT', '이미 쓰고 있는 아이디입니다.', 'username');
    await tx.db.insert(User, user);
    await audit(tx, {
      action: 'user.create',
      subjectId: user.id,
      summary: `사용자 ${user.name} 등록`,
      detail: { username, role, channel: user.channel },
    });
    return user;
  });
}

function checkChange(tx: Tx, user: User, { name, role = user.role, active }: UserChange): Violation[] {
  const violations = name === undefined ? [] : checkText(name, { field: 'name', label: '이름' });
  if ((role === 'PARTNER') !== (user.role === 'PARTNER')) {
    violations.push({
      code: 'INVALID_INPUT',
      field: 'role',
      message: '제휴사와 직원 사이에는 역할을 바꿀 수 없습니다.',
    });
  }
  if (user.id === tx.caller.id && (role !== user.role || active === false)) {
    violations.push({
      code: 'CONFLICT',
      message: '자신의 역할을 바꾸거나 계정을 중지할 수 없습니다. 다른 관리자에게 요청해 주세요.',
    });
  }
  return violations;
}

export function updateUser(ctx: Context, change: UserChange): Promise<User> {
  return ctx.transaction(async (tx) => {
    // Two admins who demote each other at once must not leave none.
    await lockName(tx, 'users');
    const user = await lockUser(tx, change.id);
    refuseIfAny(checkChange(tx, user, change));
    const role = change.role ?? user.role;
    const before = { name: user.name, role: user.role, channel: user.channel, active: user.active };
    const after = {
      name: cleanText(change.name ?? user.name),
      role,
      channel: channelFor(role, change.channel ?? user.channel),
      active: change.active ?? user.active,
    };
    await tx.db.update(User, { id: user.id }, after);
    if (user.role === 'ADMIN' && !(await tx.db.existsBy(User, { role: 'ADMIN', active: true }))) {
      refuse('CONFLICT', '관리자가 한 명은 남아 있어야 합니다.');
    }
    if (!after.active || role !== user.role) await endOtherSessions(tx, user.id);
    // A key issued to an agent must not turn into an admin's.
    if (role !== user.role)
      await tx.db.update(ApiKey, { userId: user.id, revokedAt: IsNull() }, { revokedAt: tx.now() });
    await audit(tx, {
      action: 'user.update',
      subjectId: user.id,
      summary: `사용자 ${after.name} 정보 변경`,
      detail: { before, after },
    });
    return { ...user, ...after };
  });
}
