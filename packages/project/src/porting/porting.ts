import { relative, resolve } from 'node:path'
import type { Transformed } from '@qmlpp/core'
import type { Ported, Porter, PorterOptions } from '@qmlpp/qt'
import type { Project } from '../config/project.ts'
import type { Dependencies } from '../disk/dependencies.ts'
import { toPosix } from '../disk/paths.ts'
import { loadQt } from './load.ts'
import { type FilesOptions, ProjectFiles } from './project-files.ts'

export type PortedFile = Omit<Ported, 'dependencies'> & { dependencies: Dependencies }

export type PortFile = (file: string, source: string, transformed: Transformed) => PortedFile

/** Ports any number of files against one state of the disk. */
export class Porting {
  readonly files: ProjectFiles
  private readonly porter: Porter

  constructor(
    project: Project,
    qmldirs: readonly string[],
    options: FilesOptions & Pick<PorterOptions, 'standIns' | 'keepsResults'>,
  ) {
    const { rules, writtenFor, port, rulesOff, compat, importPaths } = project
    this.files = new ProjectFiles(project, options)
    this.porter = new (loadQt().Porter)({
      rules,
      writtenFor,
      port,
      rulesOff,
      compat,
      standIns: project.standIns && options.standIns === true,
      probe: project.probe && options.standIns ? (path) => toPosix(relative(project.root, path)) : undefined,
      keepsResults: options.keepsResults === true,
      files: this.files,
      qmldirs: qmldirs.map(toPosix),
      importPaths: importPaths.map(toPosix),
    })
  }

  /** `standInsPath` is the path by which this file imports the folder of the stand-ins. */
  port(file: string, source: string, transformed: Transformed, standInsPath?: string): PortedFile {
    const ported = this.porter.port(toPosix(resolve(file)), source, transformed, standInsPath)
    return { ...ported, dependencies: this.files.dependencies(ported.dependencies) }
  }
}
