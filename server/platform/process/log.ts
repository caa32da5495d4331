import pino, { type DestinationStream, type Logger } from 'pino';

export type { Logger };

/** Only these parts: a failed query's other properties hold its parameters, which are personal data. */
function serializeError(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  return { type: error.name, code: 'code' in error ? error.code : undefined, stack: error.stack };
}

/** JSON lines on standard error, which leaves standard output to a command's result. */
export function createLogger(level: string, destination: DestinationStream = process.stderr): Logger {
  return pino(
    { level, timestamp: pino.stdTimeFunctions.isoTime, serializers: { err: serializeError } },
    destination,
  );
}
