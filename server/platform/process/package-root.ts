import path from 'node:path';

/** The build lies one folder deeper than the source, in dist. */
export const PACKAGE_ROOT = path.resolve(__dirname, __filename.endsWith('.ts') ? '../../..' : '../../../..');
