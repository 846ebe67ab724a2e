import { relative } from 'node:path'
import { toPosix } from '../disk/paths.ts'
import { moduleNames } from '../porting/module-names.ts'
import { findQmldirs } from '../porting/shipped-files.ts'
import type { Project } from './project.ts'

/** Differs whenever the same files could give another result. It holds no absolute path, as it reaches webpack's module ids. */
export function describeSettings(project: Project): string {
  const { rules, root, folders, writtenFor, port, standIns, rulesOff, compat, importPaths, omit } = project
  const { strict, include, exclude, qrc } = project.config
  const qmldirs = rules.qt ? findQmldirs(project) : []
  const paths = [qmldirs, folders, importPaths].map((each) => each.map((path) => toPosix(relative(root, path))))
  const settings = [
    paths,
    moduleNames(project, qmldirs),
    rules,
    writtenFor,
    port,
    standIns,
    rulesOff,
    compat,
    omit,
    project.probe,
    strict,
    include,
    exclude,
    qrc,
  ]
  return JSON.stringify(settings, (_key, value: unknown) => {
    if (value instanceof Map || value instanceof Set) return [...value]
    return value instanceof RegExp ? { pattern: String(value) } : value
  })
}
