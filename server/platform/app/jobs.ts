import { setTimeout as sleep } from 'node:timers/promises';
import { type App, systemContext } from '../context/context';
import { refreshGeneration } from '../context/generation';
import { withLease } from '../coordination/lease';
import type { Job } from './feature';
import type { OpenApp } from './open-app';

export function jobsOf(app: OpenApp): Job[] {
  return app.features.flatMap((feature) => feature.jobs ?? []);
}

export async function runJob(app: App, job: Job, stop = new AbortController().signal): Promise<void> {
  const ctx = systemContext(app);
  await refreshGeneration(ctx);
  if (job.isDue && !(await job.isDue(ctx))) return;
  await withLease(ctx, `job:${job.name}`, (lost) => job.run(ctx, AbortSignal.any([stop, lost])));
}

export interface RunningJobs {
  /** Resolves once every job has had its first run. */
  firstRuns: Promise<unknown>;
  /** Waits for the runs under way. */
  stop(): Promise<void>;
}

export function startJobs(app: OpenApp): RunningJobs {
  const stopper = new AbortController();
  const { signal } = stopper;

  function attempt(job: Job): Promise<void> {
    return runJob(app, job, signal).catch((err: unknown) =>
      app.log.error({ err, job: job.name }, 'job failed'),
    );
  }

  async function repeat(job: Job, firstRun: Promise<void>): Promise<void> {
    await firstRun;
    while (await sleep(job.everyMs, true, { signal }).catch(() => false)) await attempt(job);
  }

  const started = jobsOf(app).map((job) => ({ job, firstRun: attempt(job) }));
  const loops = started.map(({ job, firstRun }) => repeat(job, firstRun));
  return {
    firstRuns: Promise.all(started.map(({ firstRun }) => firstRun)),
    async stop() {
      stopper.abort();
      await Promise.all(loops);
    },
  };
}
