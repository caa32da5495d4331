import type { Feature, Job } from '../index';
import { ApiKey, SecondFactor, Session, User } from './entities';
import { KeyResolver } from './graphql/key-resolver';
import { SessionResolver } from './graphql/session-resolver';
import { TotpResolver } from './graphql/totp-resolver';
import { UserResolver } from './graphql/user-resolver';
import { deleteExpiredSessions } from './sessions';
import { deleteEndedUsage } from './usage';

const sweep: Job = {
  name: 'sweep-sessions',
  everyMs: 3_600_000,
  run: (ctx) =>
    ctx.transaction(async (tx) => {
      await deleteExpiredSessions(tx);
      await deleteEndedUsage(tx);
    }),
};

export default {
  entities: [User, Session, ApiKey, SecondFactor],
  resolvers: [SessionResolver, UserResolver, TotpResolver, KeyResolver],
  jobs: [sweep],
} satisfies Feature;
