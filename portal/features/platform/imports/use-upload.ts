import { useRef, useState } from 'react';
import { messageOf } from '@/lib/graphql';
import type { ShownViolation } from '@/ui';
import type { ColumnChoiceInput, FileInput } from '@shared/generated/graphql';
import { toFileInput } from './table-file-field';

interface Request {
  file: FileInput;
  columns?: ColumnChoiceInput[];
}

interface Picked<Report, Options> {
  file: File;
  /** What was previewed, so that a file changed on disk since is not what gets stored. */
  request?: Request & Partial<Options>;
  report?: Report;
  failure?: string;
  isReading: boolean;
}

interface Upload<Report, Options> extends Partial<Picked<Report, Options>> {
  violations: readonly ShownViolation[];
  pick(file: File | undefined): void;
  /** Previews the same file with other choices. */
  revise(change: Partial<Request> | Partial<Options>): void;
  show(report: Report): void;
}

/** A picked file and its preview, which follows every change to how it should be read. */
export function useUpload<Report extends { violations: readonly ShownViolation[] }, Options = object>(
  preview: (request: Request & Partial<Options>) => Promise<Report>,
): Upload<Report, Options> {
  const turn = useRef(0);
  const [picked, setPicked] = useState<Picked<Report, Options>>();

  async function read(from: Omit<Picked<Report, Options>, 'isReading'>): Promise<void> {
    const own = (turn.current += 1);
    setPicked({ ...from, isReading: true });
    let { request } = from;
    let outcome: { report: Report } | { failure: string };
    try {
      request ??= { file: await toFileInput(from.file) } as Request & Partial<Options>;
      outcome = { report: await preview(request) };
    } catch (error) {
      outcome = { failure: messageOf(error) };
    }
    if (turn.current === own) setPicked({ file: from.file, request, ...outcome, isReading: false });
  }

  return {
    ...picked,
    violations: picked?.failure ? [{ message: picked.failure }] : (picked?.report?.violations ?? []),
    pick(file) {
      turn.current += 1;
      if (file) void read({ file });
      else setPicked(undefined);
    },
    revise(change) {
      if (picked?.request) void read({ ...picked, request: { ...picked.request, ...change } });
    },
    show: (report) => setPicked((current) => current && { ...current, report }),
  };
}
