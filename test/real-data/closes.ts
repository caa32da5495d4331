import { readFileSync } from 'node:fs';
import path from 'node:path';

export const FOLDER = path.resolve(process.env.MARKET_DATA_DIR ?? '../shared/data');
export const CLOSES = path.join(FOLDER, 'kospi200-daily.csv');
export const rows = readFileSync(CLOSES, 'utf8').trim().split(/\r?\n/).slice(1);
export const closes = new Map(rows.map((row) => row.split(',') as [string, string]));
export const dates = [...closes.keys()];
export const history = { closes, closedDays: new Set<string>() };
