import { createRequire } from 'node:module'

/** The path of `dist` from the bundle that this is in. `tsdown.config.ts` sets it. */
declare const DIST: string | undefined

/** Loads a module when it is first needed. Most runs of the command need none, and start sooner. */
export function lazyRequire<Exports>(name: string): Exports {
  return createRequire(import.meta.url)(name)
}

/** The same for a file of the built package. */
export function loadFromDist<Exports>(path: string): Exports {
  return lazyRequire(`${DIST}/${path}`)
}

/** The same for a library of which the built package has a copy, so that it runs with no `node_modules`. */
export function loadLibrary<Exports>(name: string): Exports {
  return typeof DIST === 'undefined' ? lazyRequire(name) : loadFromDist(`libraries/${name}.cjs`)
}
