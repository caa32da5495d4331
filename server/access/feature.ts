import type { Feature, Job } from '../common';
import { ApiKey, Session, User } from './entities';
import { KeyResolver } from './key-resolver';
import { SessionResolver } from './session-resolver';
import { deleteExpiredSessions } from './sessions';
import { deleteEndedUsage } from './usage';
import { UserResolver } from './user-resolver';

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
