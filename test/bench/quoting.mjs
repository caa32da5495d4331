import { built } from './built.mjs';
import { medians, report } from './measure.mjs';
import { start } from './processes.mjs';
import { QUOTE, savingsTerms, wholeLifeTerms } from './terms.mjs';

export async function benchEngine() {
  const { openPolicy, simulate } = built('server/engine');
  const { dec } = built('shared/money');
  const product = built('server/products').findProduct('bonus-savings');
  const basis = built('server/platform/database/migrations/starting-basis.json');
  const market = built('server/engine/model/market').constantMarket({});
  const [premium, charge, growth] = [dec(288_090), dec(130), dec('1.0235').pow(dec(1).div(12))];
  const scenario = () =>
    simulate(openPolicy(product, savingsTerms(), basis, market), []).illustration.rowAt(120);
  const bareLoop = () => {
    let balance = dec(0);
    for (let month = 0; month < 120; month += 1) balance = balance.plus(premium).minus(charge).times(growth);
  };
  report(
    'One 120-month scenario, beside a bare loop',
    ...(await medians([scenario, bareLoop], { rounds: 3000 })),
    3,
  );
}

export async function benchQuotes({ agent }) {
  const floor = await start('floor.mjs');
  const quoting = (client, terms) => () => client.post(QUOTE, { terms: terms() });
  await floor.call('store', await agent.ask(QUOTE, { terms: savingsTerms() }));
  const works = [
    quoting(agent, savingsTerms),
    quoting(agent, wholeLifeTerms),
    quoting(floor.agent, savingsTerms),
  ];
  const [savings, wholeLife, stored] = await medians(works, { rounds: 1500 });
  report('Savings quote over HTTP, beside a stored reply', savings, stored, 3);
  report('Whole-life quote with comparison, beside the same', wholeLife, stored, 6);
  await floor.stop();
}
