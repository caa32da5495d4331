import { setTimeout as sleep } from 'node:timers/promises';
import { startServer } from '../../server/http/server';
import type { Job } from '../../server/platform';
import { useServer } from '../support';

const server = useServer();

function startWith(run: Job['run']) {
  const features = [
    ...server.app.features.map((feature) => ({ ...feature, jobs: [] })),
    { jobs: [{ name: 'sample', everyMs: 60_000, run }] },
  ];
  return startServer({ ...server.app, features }, { portal: 'none', jobs: true });
}

test('is ready only after the first run of its jobs', async () => {
  let finished = false;
  const running = await startWith(async () => (finished = await sleep(100, true)));
  const finishedWhenReady = finished;
  await running.stop();
  expect(finishedWhenReady).toBe(true);
});

test('does not wait for the end of a long first run', async () => {
  const running = await startWith((_ctx, signal) => sleep(600_000, null, { signal }).catch(() => null));
  const { status } = await fetch(`${running.url}/healthz`);
  await running.stop();
  expect(status).toBe(200);
});
