import { Gauge, Registry } from 'prom-client';
import type { Context, Instant } from '../../platform';
import { cycleHealth, webhookHealth } from './jobs';
import { listSupplies } from './supplies';

function secondsOf(instant: Instant): number {
  return Date.parse(instant) / 1000;
}

/** Read from the database at each scrape, so every server gives the same answer. */
export async function healthGauges(ctx: Context): Promise<Registry> {
  const registry = new Registry();
  function gauge(name: string, help: string, labelNames: string[] = []): Gauge {
    return new Gauge({ name: `seolgye_${name}`, help, labelNames, registers: [registry] });
  }

  const { state, lastRun } = await cycleHealth(ctx);
  gauge('cycle_healthy', "1 once today's cycle has left nothing undone.").set(Number(state === 'HEALTHY'));
  gauge('cycle_failures', 'Contracts that the last run left undone.').set(lastRun?.failureCount ?? 0);
  gauge('cycle_last_run_timestamp_seconds', 'When the last run ended, or 0.').set(
    lastRun ? secondsOf(lastRun.finishedAt) : 0,
  );

  const webhooks = await webhookHealth(ctx);
  gauge('webhooks_healthy', '1 while no delivery is late or has failed.').set(
    Number(webhooks.state === 'HEALTHY'),
  );
  gauge('webhooks_pending', 'Deliveries that wait for an active endpoint.').set(webhooks.pending);
  gauge('webhooks_failed', 'Deliveries of the last 7 days that were given up.').set(webhooks.recentlyFailed);
  gauge('webhooks_oldest_pending_seconds', 'How long the oldest delivery has waited.').set(
    webhooks.oldestPendingAt ? secondsOf(ctx.now()) - secondsOf(webhooks.oldestPendingAt) : 0,
  );

  const daysLeft = gauge(
    'supply_days_left',
    'Days until the next rate, index close or announcement of terms is due. Negative once overdue.',
    ['kind', 'product', 'series'],
  );
  for (const { kind, productCode = '', series = '', daysLeft: days } of await listSupplies(ctx))
    daysLeft.set({ kind, product: productCode, series }, days);
  return registry;
}
