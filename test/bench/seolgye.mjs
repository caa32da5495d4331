// The real server with its portal. Only the cycle waits to be told, so that it can be timed.
import { readFileSync } from 'node:fs';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { built, openApp } from './built.mjs';
import { timed } from './measure.mjs';
import { serveCommands } from './processes.mjs';

const [databaseUrl, today, portal = 'built'] = process.argv.slice(2);
const app = await openApp(databaseUrl, today);
const { systemContext } = built('server/platform');
const server = await built('server/http/server').startServer(app, { portal, jobs: false });
const delays = monitorEventLoopDelay();
const keys = {};
const holders = {
  agent: { role: 'AGENT' },
  admin: { role: 'ADMIN' },
  reviewer: { role: 'ADMIN' },
  partner: { role: 'PARTNER', requestsPerMinute: 0 },
};
for (const [name, holder] of Object.entries(holders)) {
  keys[name] = (
    await built('server/platform/access/keys').createKey(systemContext(app), { name, ...holder })
  ).secret;
}

/** On Linux, `maxRSS` starts from the size of the process that forked this one. */
function peakKilobytes() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
}

serveCommands(
  { url: server.url, keys },
  {
    async cycle(day) {
      let progress;
      const ms = await timed(
        async () => (progress = await built('server/servicing/cycle/run').runCycle(systemContext(app, day))),
      );
      return { ...progress, ms };
    },
    /** Since the last time it was asked. */
    longestDelay() {
      const ms = delays.max / 1e6;
      delays.reset();
      delays.enable();
      return { ms };
    },
    peakMemory: () => ({ megabytes: peakKilobytes() / 1024 }),
    async stop() {
      await server.stop();
      await app.close();
    },
  },
);
