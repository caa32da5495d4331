// eslint-disable-next-line @typescript-eslint/no-require-imports, no-undef
const base = require('../../jest.config');

module.exports = {
  ...base,
  rootDir: '../..',
  roots: ['<rootDir>/test/browser'],
  testPathIgnorePatterns: [],
  // Each file runs a server and a browser of its own.
  maxWorkers: 1,
};
