import { notFound, type Route, sendFile } from '../../platform';
import { basisFile } from './file';
import { basisByVersion } from './service';

export function exportUrlOf(version: number | string): string {
  return `/exports/basis/${version}.json`;
}

export const exportRoute: Route = {
  path: exportUrlOf(':version'),
  allow: ['ADMIN'],
  async handle(ctx, { params: { version = '' } }, response) {
    if (!/^\d{1,9}$/.test(version)) throw notFound();
    const content = Buffer.from(basisFile(await basisByVersion(ctx, Number(version))));
    sendFile(response, { name: `basis-v${version}.json`, content });
  },
};
