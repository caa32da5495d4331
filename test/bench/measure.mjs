import { performance } from 'node:perf_hooks';

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function percentile(samples, share) {
  return samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * share) - 1];
}

/** Median milliseconds of each piece of work. They take turns, so that a slow moment falls on all alike. */
export async function medians(works, { rounds, warmUp = rounds / 2 }) {
  const samples = works.map(() => []);
  for (let round = -warmUp; round < rounds; round += 1) {
    for (const [at, work] of works.entries()) {
      const ms = await timed(work);
      if (round >= 0) samples[at].push(ms);
    }
  }
  return samples.map((each) => percentile(each, 0.5));
}

export function report(name, value, beside, most, unit = 'ms') {
  const ratio = value / beside;
  const shown = (figure) => `${Number(figure.toPrecision(3))} ${unit}`;
  console.log(
    `| ${name} | ${shown(value)} | ${shown(beside)} | ${ratio.toFixed(2)}× | ${most}× | ${ratio <= most ? 'met' : 'MISSED'} |`,
  );
}
