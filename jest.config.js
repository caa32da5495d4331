const transform = {
  '\\.[jt]sx?$': [
    '@swc/jest',
    {
      jsc: {
        target: 'es2022',
        parser: { syntax: 'typescript', decorators: true },
        transform: { legacyDecorator: true, useDefineForClassFields: false },
      },
    },
  ],
};

module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: ['<rootDir>/test/browser/'],
  transform,
  // The holiday tables and pdfkit's dependencies ship as ES modules only, which Jest cannot require untransformed.
  transformIgnorePatterns: [
    '/node_modules/(?!(@hyunbinseo|fontkit|linebreak|png-js|unicode-trie|unicode-properties|brotli|dfa)/)',
  ],
  testTimeout: 120_000,
  // The default leaves a two-core machine one worker, though the API suites mostly wait for child processes.
  maxWorkers: 2,
  workerIdleMemoryLimit: '1GB',
};
