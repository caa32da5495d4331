import { isClosedByCalendar } from '../../../server/engine/index-rate';
import { addDays } from '../../../shared/dates';
import type { ApiClient } from '../../support/client';

/** A made-up series, not the KOSPI200: a close for every session, at the level that `closeOn` gives. */
export function madeUpCloses(from: string, to: string, closeOn: (date: string) => number | string) {
  const lines = ['date,close'];
  for (let date = from; date <= to; date = addDays(date, 1)) {
    if (!isClosedByCalendar(date)) lines.push(`${date},${closeOn(date)}`);
  }
  return lines.join('\n');
}

export function fileInput(content: string | Buffer, name = 'made-up.csv') {
  return { name, content: Buffer.from(content).toString('base64') };
}

export async function upload(
  client: ApiClient,
  mutation: 'importIndexCloses' | 'importMarketYields',
  content: string | Buffer,
  options = {},
) {
  const { report } = await client.query(
    `mutation ($input: ImportInput!) {
      report: ${mutation}(input: $input) {
        violations { code message } added changed unchanged notes lines { row label value stored status }
      }
    }`,
    { input: { file: fileInput(content), ...options } },
  );
  return report;
}

export async function indexRate(client: ApiClient, terms: object) {
  const data = await client.query(
    `query ($start: LocalDate!, $cap: Rate!, $floor: Rate!, $participation: Rate!) {
      indexRate(start: $start, cap: $cap, floor: $floor, participation: $participation) {
        violations { code message field } rate steps { scheduledDate closing { date close } credited limitedBy }
      }
    }`,
    terms,
  );
  return data.indexRate;
}
