import { setTimeout as sleep } from 'node:timers/promises';
import type { App } from './app';
import { systemContext } from './context';
import type { Job } from './feature';
import { refreshGeneration } from './generation';
import { withLease } from './lease';

export function jobsOf(app: App): Job[] {
  return app.features.flatMap((feature) => feature.jobs ?? []);
}

export async function runJob(app: App, job: Job, stop = new AbortController().signal): Promise<void> {
  const ctx = systemContext(app);
  await refreshGeneration(ctx);
  if (job.isDue && !(await job.isDue(ctx))) return;
  await withLease(ctx, `job:${job.name}`, (lost) => job.run(ctx, AbortSignal.any([stop, lost])));
}

async function repeat(app: App, job: Job, stop: AbortSignal): Promise<void> {
  while (!stop.aborted) {
    await runJob(app, job, stop).catch((err: unknown) => app.log.error({ err, job: job.name }, 'job failed'));
    await sleep(job.everyMs, undefined, { signal: stop }).catch(() => undefined);
  }
}

/** Returns a function that stops the jobs and waits for the runs under way. */
export function startJobs(app: App): () => Promise<void> {
  const stop = new AbortController();
  const loops = jobsOf(app).map((job) => repeat(app, job, stop.signal));
  return async () => {
    stop.abort();
    await Promise.all(loops);
  };
}
