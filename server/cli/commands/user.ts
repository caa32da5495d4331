import { text } from 'node:stream/consumers';
import type { Command } from 'commander';
import { type Context, ROLES, SalesChannelEnum } from '../../platform';
import { resetPassword } from '../../platform/access/password-changes';
import { generatePassword } from '../../platform/access/passwords';
import { resetTotp } from '../../platform/access/totp';
import { createUser, findUserByUsername, type NewUser } from '../../platform/access/users';
import { oneOf } from '../options';
import { withApp } from '../with-app';

const PASSWORD_STDIN = [
  '--password-stdin',
  'read the password from standard input instead of making one up',
] as const;

/** A password is never an argument, where the process list and the shell's history would show it. */
async function withPassword(
  fromStdin: boolean | undefined,
  work: (ctx: Context, password: string) => Promise<unknown>,
): Promise<void> {
  const password = fromStdin ? (await text(process.stdin)).replace(/\r?\n$/, '') : generatePassword();
  await withApp((ctx) => work(ctx, password));
  if (!fromStdin) console.log(password);
}

async function idOf(ctx: Context, username: string): Promise<string> {
  const found = await findUserByUsername(ctx, username);
  if (!found) throw new Error(`No user is named ${username}.`);
  return found.id;
}

export function addUserCommands(program: Command): void {
  const user = program.command('user').description('manage portal users');
  user
    .command('create <username>')
    .description('add a user, such as the first admin, and print their password')
    .requiredOption('--role <role>', 'agent or admin', oneOf({ AGENT: ROLES.AGENT, ADMIN: ROLES.ADMIN }))
    .option('--name <name>', 'the name to show (default: the username)')
    .option(
      '--channel <channel>',
      "an agent's sales channel (default: face-to-face)",
      oneOf(SalesChannelEnum),
    )
    .option(...PASSWORD_STDIN)
    .action(
      (
        username: string,
        { passwordStdin, ...options }: Omit<NewUser, 'username'> & { passwordStdin?: boolean },
      ) =>
        withPassword(passwordStdin, (ctx, password) => createUser(ctx, { ...options, username, password })),
    );
  user
    .command('reset-password <username>')
    .description('set and print a new password, sign the user out, and lift a sign-in lock')
    .option(...PASSWORD_STDIN)
    .action((username: string, { passwordStdin }: { passwordStdin?: boolean }) =>
      withPassword(passwordStdin, async (ctx, password) =>
        resetPassword(ctx, { id: await idOf(ctx, username), password }),
      ),
    );

  user
    .command('reset-totp <username>')
    .description(
      'turn off the two-step sign-in of a user who has lost their phone and codes, and sign them out',
    )
    .action((username: string) =>
      withApp(async (ctx) => {
        if (!(await resetTotp(ctx, await idOf(ctx, username))))
          throw new Error(`${username} has no two-step sign-in.`);
        console.log(`${username} now signs in with a password alone, and can set up a new app.`);
      }),
    );
}
