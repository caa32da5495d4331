// eslint-disable-next-line @typescript-eslint/no-require-imports, no-undef
const base = require('../../jest.config');

// These checks need market data that the project may not carry, so `npm test` does not match them.
module.exports = { ...base, rootDir: '../..', testMatch: ['<rootDir>/test/real-data/*.check.ts'] };
