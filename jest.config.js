/** @type {import('jest').Config} */
export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  // These are long, or need Chromium and LibreOffice: `npm run test:system` runs them.
  testPathIgnorePatterns: ['<rootDir>/test/system/'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: {
    '^(\\.{1,2}/.*)\\.js$': '$1',
    // Its main file requires an ES module, which Node can do and jest cannot.
    '^colombian-holidays$': 'colombian-holidays/dist/index.mjs',
  },
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
  globalSetup: '<rootDir>/test/support/global-setup.js',
  globalTeardown: '<rootDir>/test/support/global-teardown.js',
  testTimeout: 180_000,
  maxWorkers: 2,
  // Node never frees a test file's ES modules. A worker that keeps them all is slow to collect, and to exit.
  workerIdleMemoryLimit: '700MB',
};
