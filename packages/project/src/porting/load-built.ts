import { loadFromDist } from '../disk/lazy-require.ts'
import type * as source from './load.ts'

/** The parser and Qt's data are one CommonJS file, which every entry can load at once, and only when needed. */
export const loadQt: typeof source.loadQt = () => loadFromDist('porter.cjs')
