import type { Command } from 'commander';
import { type Context, loadActor, ROLES, SalesChannelEnum, SCOPES } from '../../platform';
import { ApiKey } from '../../platform/access/entities';
import { createKey, type NewKey, revokeKey, rotateKey, statusOf } from '../../platform/access/keys';
import { countOption, dateOption, oneOf, spelled } from '../options';
import { withApp } from '../with-app';

type CreateOptions = Pick<NewKey, 'role' | 'name' | 'scopes' | 'channel'> & {
  expires?: string;
  rateLimit?: number;
};

async function idByPrefix(ctx: Context, prefix: string): Promise<string> {
  const [key, twin] = await ctx.db.findBy(ApiKey, [{ prefix }, { id: prefix }]);
  if (!key) throw new Error('No key has that prefix or id. `seolgye key list` shows them.');
  if (twin) throw new Error('Two keys have that prefix. Give the id instead.');
  return key.id;
}

async function printKeys(ctx: Context): Promise<void> {
  for (const key of await ctx.db.find(ApiKey, { order: { id: 'ASC' } })) {
    const { role, name } = await loadActor(ctx, key.userId);
    console.log([key.prefix, key.id, spelled(statusOf(ctx, key)), spelled(role), name].join('\t'));
  }
}

export function addKeyCommands(program: Command): void {
  const key = program.command('key').description('manage API keys');
  key
    .command('create')
    .description('issue a key and print it; it cannot be shown again')
    .requiredOption('--role <role>', 'agent, admin or partner', oneOf(ROLES))
    .requiredOption('--name <name>', 'the user or partner that the key acts as, made if new')
    .option(
      '--scopes <list>',
      'for a partner, any of catalog,quote,apply,service (default: catalog,quote)',
      (list) => list.split(',').map(oneOf(SCOPES)),
    )
    .option('--channel <channel>', 'face-to-face, online or bancassurance', oneOf(SalesChannelEnum))
    .option('--expires <date>', 'the last day on which it works, YYYY-MM-DD', dateOption)
    .option('--rate-limit <number>', 'requests a minute, 0 for no limit', countOption)
    .action(({ expires, rateLimit, ...options }: CreateOptions) =>
      withApp(async (ctx) => {
        console.log(
          (await createKey(ctx, { ...options, expiresOn: expires, requestsPerMinute: rateLimit })).secret,
        );
      }),
    );
  key
    .command('list')
    .description('print the prefix, id, status, role and owner of each key')
    .action(() => withApp(printKeys));
  key
    .command('rotate <prefix>')
    .description('revoke a key and print its replacement')
    .action((prefix: string) =>
      withApp(async (ctx) => console.log((await rotateKey(ctx, await idByPrefix(ctx, prefix))).secret)),
    );
  key
    .command('revoke <prefix>')
    .description('revoke a key at once')
    .action((prefix: string) =>
      withApp(async (ctx) =>
        console.log(`Revoked ${(await revokeKey(ctx, await idByPrefix(ctx, prefix))).prefix}.`),
      ),
    );
}
