import { defineConfig } from 'vitest/config';
import { guardAsText } from '../scripts.config.ts';

export default defineConfig({
  plugins: [guardAsText],
  test: {
    include: ['conformance/suite.ts'],
    globalSetup: 'conformance/harness/setup.ts',
    reporters: 'tree',
    testTimeout: 900_000,
  },
});
