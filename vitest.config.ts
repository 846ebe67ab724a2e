import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const source = (name: string): string => fileURLToPath(new URL(`packages/${name}/src/index.ts`, import.meta.url))

export default defineConfig({
  resolve: {
    alias: Object.fromEntries(
      ['core', 'qt', 'script', 'project', 'compare'].map((name) => [`@qmlpp/${name}`, source(name)]),
    ),
  },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'playground/test/**/*.test.ts', 'test/**/*.test.ts'],
    // The built package is loaded by Node, as a user's would be.
    server: { deps: { external: [/\/dist\//] } },
    env: { NO_COLOR: '1', FORCE_COLOR: '0', QMLPP_TARGET: '' },
    globalSetup: 'test/support/install.ts',
    unstubEnvs: true,
    // The tests mostly wait for one child process each, so no core need be kept free.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 300_000,
    expect: { requireAssertions: true, poll: { timeout: 30_000 } },
  },
})
