import { availableParallelism } from 'node:os'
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
    // The tests often wait for a child process, a timer or a watcher, so there are more workers than cores.
    maxWorkers: Math.ceil(1.5 * availableParallelism()),
    testTimeout: 120_000,
    hookTimeout: 300_000,
    expect: { requireAssertions: true, poll: { timeout: 30_000 } },
  },
})
