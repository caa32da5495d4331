import type { Feature, Job } from '../index';
import { ApiKey, Session, User } from './entities';
import { KeyResolver } from './graphql/key-resolver';
import { SessionResolver } from './graphql/session-resolver';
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
  entities: [User, Session, ApiKey],
  resolvers: [SessionResolver, UserResolver, KeyResolver],
  jobs: [sweep],
} satisfies Feature;
