import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { addImportCommands } from '../../../server/cli/commands/import';
import { addQuoteCommands } from '../../../server/cli/commands/quote';
import type { Json, TestServer } from '../../support';

export const TODAY = '2026-11-20';
export const READING =
  'reading { incomplete columns { header field chosen } passedOverRows { row reason } passedOverRowCount }';

export const samplePath = (name: string) => path.join(__dirname, 'files', name);
export const sample = (name: string) => readFileSync(samplePath(name));

export const causes = ({ violations }: Json): string =>
  violations.map(({ message }: Json) => message).join('\n');
export const passedOver = ({ reading }: Json): number[] => reading.passedOverRows.map(({ row }: Json) => row);

/** Runs a command on the server's database, in this process, since there are many. */
export async function command(server: TestServer, ...args: string[]) {
  const output = { stdout: '', stderr: '', refusal: '' };
  const spies = [
    jest.replaceProperty(process, 'env', {
      ...process.env,
      DATABASE_URL: server.databaseUrl,
      SEOLGYE_TODAY: TODAY,
    }),
  ];
  const outputs = [
    jest.spyOn(console, 'log').mockImplementation((line) => void (output.stdout += `${line}\n`)),
    jest.spyOn(console, 'error').mockImplementation((line) => void (output.stderr += `${line}\n`)),
    jest.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((output.stdout += text))),
  ];
  const program = new Command().exitOverride();
  addImportCommands(program);
  addQuoteCommands(program);
  await program.parseAsync(args, { from: 'user' }).catch((error: Error) => (output.refusal = error.message));
  for (const spy of spies) spy.restore();
  for (const spy of outputs) spy.mockRestore();
  return output;
}
