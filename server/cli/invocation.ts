import type { Command } from 'commander';
import type { Settings } from '../platform/process/config';

interface Invocation {
  /** What to do where the database does not exist. A scratch one is thrown away afterwards. */
  withoutDatabase: 'create' | 'scratch' | 'refuse';
  serves: boolean;
  /** From the options that every command takes. */
  settings: Settings;
}

const SERVING = ['serve', 'demo'];
/** Any of these may be the first thing done in a new installation. A group stands for all its commands. */
const CREATING = [...SERVING, 'restore', 'import', 'basis import', 'key create', 'user create'];
/** These store nothing, and have a true answer from the starting basis alone. So has a preview. */
const ANSWERING = ['quote', 'basis export'];

/** The one command that this process runs. */
export const invocation: Invocation = { withoutDatabase: 'refuse', serves: false, settings: {} };

function nameOf(command: Command): string {
  return command.parent?.parent ? `${nameOf(command.parent)} ${command.name()}` : command.name();
}

/** Decided here for all commands, so that a new one is guarded without having to ask. */
export function guardCommands(program: Command): void {
  program
    .option('--allow-future-date', 'let a live book take a business date that has not come')
    .configureHelp({ showGlobalOptions: true })
    .hook('preAction', (_program, command) => {
      const isAmong = (names: string[]): boolean =>
        names.some((name) => `${nameOf(command)} `.startsWith(`${name} `));
      const options = command.optsWithGlobals<{ preview?: boolean; allowFutureDate?: boolean }>();
      if (options.preview || isAmong(ANSWERING)) invocation.withoutDatabase = 'scratch';
      else if (isAmong(CREATING)) invocation.withoutDatabase = 'create';
      invocation.serves = isAmong(SERVING);
      if (options.allowFutureDate) invocation.settings.SEOLGYE_ALLOW_FUTURE_DATE = 'true';
    });
}
