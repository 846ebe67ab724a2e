import type { Scripts } from '@qmlpp/script'
import type { Project } from '../config/project.ts'
import { NO_DEPENDENCIES, pathsOf } from '../disk/dependencies.ts'
import { Memory } from '../disk/memory.ts'
import type { Stamps } from '../disk/stamps.ts'
import type { Entry } from '../disk/walk.ts'
import { createScripts } from '../sources/script-host.ts'
import type { ProcessedFile } from '../sources/source-file.ts'
import type { SourceOutput } from './built-file.ts'

interface Search {
  pattern: RegExp
  /** Whether each file matches. */
  matches: Memory<boolean>
}

/** What a watcher keeps from one build to the next, for as long as the project's settings hold. */
export class KeptFiles {
  readonly outputs = new Memory<SourceOutput>(({ processed }) => pathsOf(processed.dependencies ?? NO_DEPENDENCIES))
  /** What scripts are built from. */
  readonly inputs = new Memory<ProcessedFile>()
  readonly scripts: Scripts
  private readonly searches = new Map<string, Search>()
  /** What any output may rest on without listing it among its dependencies. */
  private readonly facts = new Map<string, string>()

  constructor(project: Project) {
    this.scripts = createScripts(project)
  }

  /** What earlier builds have searched for. */
  get searchedPatterns(): RegExp[] {
    return [...this.searches.values()].map(({ pattern }) => pattern)
  }

  keepOnly(files: readonly Entry[]): void {
    const names = new Set(files.map(({ name }) => name))
    this.outputs.keepOnly(names)
    this.inputs.keepOnly(names)
  }

  /** A module that comes or goes may matter to any file. */
  dropOutputsIfModulesChanged(qmldirs: readonly string[], names: readonly string[]): void {
    this.dropOutputsIfChanged(
      'modules',
      qmldirs.map((path, index) => `${path}\0${names[index]}`),
    )
  }

  /**
   * Those of `paths` that match. `test` is asked only of a file that has changed. An output cannot list a file that
   * did not match when it was made, so another answer than the last drops them all.
   */
  search(pattern: RegExp, paths: readonly string[], stamps: Stamps, test: (path: string) => boolean): string[] {
    const key = String(pattern)
    const matches = this.searches.get(key)?.matches ?? new Memory<boolean>()
    this.searches.set(key, { pattern, matches })
    matches.keepOnly(new Set(paths))
    const answer = paths.filter((path) => matches.recall(path, path, stamps, () => test(path)))
    this.dropOutputsIfChanged(`search ${key}`, answer)
    return answer
  }

  private dropOutputsIfChanged(fact: string, items: readonly string[]): void {
    const now = [...items].sort().join('\0')
    if ((this.facts.get(fact) ?? now) !== now) this.outputs.clear()
    this.facts.set(fact, now)
  }
}
