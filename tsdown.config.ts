import { chmodSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown'
import { collectCoreJs } from './packages/script/src/core-js.ts'
import { launcherOf } from './scripts/launcher.ts'
import { BUNDLED, collectLicences, LIBRARIES } from './scripts/libraries.ts'

const BUNDLERS = ['vite', 'rollup', 'webpack', 'rolldown', 'rspack', 'esbuild']

const PORTING = resolve(import.meta.dirname, 'packages/project/src/porting')
const QT = resolve(import.meta.dirname, 'packages/qt')

/** Node reads and compiles a file far sooner where all of it is ASCII. */
const asciiOnly: Rolldown.Plugin = {
  name: 'ascii-only',
  // Any earlier, and the printer would undo it.
  generateBundle(_, bundle) {
    const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
    for (const chunk of Object.values(bundle)) {
      if (chunk.type === 'chunk' && /js$/.test(chunk.fileName))
        chunk.code = chunk.code.replace(/[\x80-\uffff]/g, escapeUnit)
    }
  },
}

/** Qt's API ships as files beside the bundle, of which a run parses only the rows that it needs. */
const withQtData: Rolldown.Plugin = {
  name: 'qt-data',
  resolveId: (id, importer = '') =>
    resolve(importer, '..', id) === resolve(QT, 'src/api/tables.ts') ? resolve(PORTING, 'tables-built.ts') : undefined,
  generateBundle() {
    for (const name of ['classes.json', 'modules.json', 'signals.json'])
      this.emitFile({ type: 'asset', fileName: `qt-data/${name}`, source: readFileSync(resolve(QT, 'data', name)) })
  },
}

/** Files that are made from no module. */
function withFiles(make: () => Record<string, string>): Rolldown.Plugin {
  return {
    name: 'files',
    generateBundle() {
      for (const [fileName, source] of Object.entries(make())) this.emitFile({ type: 'asset', fileName, source })
    },
  }
}

/** Keeps packages/qt and the parser out of a bundle, which loads them from `dist` when they are needed. */
function withDistAt(dist: string, ...plugins: Rolldown.Plugin[]): UserConfig {
  const loadsLater: Rolldown.Plugin = {
    name: 'loads-later',
    resolveId(id, importer = '') {
      if (id === 'acorn') return { id: `${dist}/libraries/acorn.cjs`, external: true }
      return resolve(importer, '..', id) === resolve(PORTING, 'load.ts') ? resolve(PORTING, 'load-built.ts') : undefined
    },
  }
  return {
    define: { DIST: JSON.stringify(dist) },
    plugins: [asciiOnly, loadsLater, ...plugins],
    // Any other package would ship without its licence.
    deps: { onlyBundle: BUNDLED },
    checks: { legacyCjs: false, pluginTimings: false },
  }
}

export default defineConfig([
  {
    entry: {
      index: 'packages/core/src/public.ts',
      loader: 'packages/unplugin/src/webpack/loader.ts',
      ...Object.fromEntries(BUNDLERS.map((name) => [name, `packages/unplugin/src/entries/${name}.ts`])),
    },
    format: ['esm', 'cjs'],
    dts: true,
    ...withDistAt('.'),
    loader: { '.qml': 'text' },
    copy: [
      'packages/unplugin/client.d.cts',
      'packages/project/qt.d.cts',
      // As source: each build of scripts bundles the parts that it needs.
      'packages/script/src/runtime',
      // As files, so that a run that uses none reads none.
      'packages/qt/stand-ins',
    ],
  },
  {
    entry: { porter: 'packages/project/src/porting/bundle.ts' },
    ...withDistAt(
      '.',
      withQtData,
      withFiles(() => ({ 'core-js.json': JSON.stringify(collectCoreJs()), 'LICENSES.txt': collectLicences() })),
    ),
    // Node loads it sooner without comments and spaces. The names stay, for stack traces.
    minify: { compress: false, mangle: false },
    format: 'cjs',
    dts: false,
  },
  ...LIBRARIES.map(
    (name): UserConfig => ({
      entry: { [name]: fileURLToPath(import.meta.resolve(name)) },
      outputOptions: { exports: name === 'picomatch' ? 'auto' : 'named' },
      outDir: 'dist/libraries',
      ...withDistAt('..'),
      format: 'cjs',
      dts: false,
      clean: false,
    }),
  ),
  {
    // CommonJS, as Node starts it sooner.
    entry: { command: 'packages/cli/src/main.ts' },
    outDir: 'dist/cli',
    format: 'cjs',
    dts: false,
    ...withDistAt(
      '..',
      withFiles(() => ({ 'qmlpp.cjs': launcherOf('./command.cjs') })),
    ),
    hooks: { 'build:done': () => chmodSync(resolve(import.meta.dirname, 'dist/cli/qmlpp.cjs'), 0o755) },
    // At the package's root, where `include()` is short and `find_package` looks.
    copy: [
      { from: 'packages/native/qmake/qmlpp.pri', to: '.' },
      { from: 'packages/native/cmake/*', to: 'cmake' },
      { from: 'packages/compare/qml/*', to: 'dist/cli/compare' },
    ],
  },
  {
    // What those two run. It shares no chunk with the command, which would then have more files to load.
    entry: { step: 'packages/native/src/main.ts' },
    outDir: 'dist/cli',
    format: 'cjs',
    dts: false,
    clean: false,
    ...withDistAt(
      '..',
      withFiles(() => ({ 'build-step.cjs': launcherOf('./step.cjs') })),
    ),
    copy: ['packages/native/qmake/lupdate-failed.qs'],
  },
])
