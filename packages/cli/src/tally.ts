import { isError } from '@qmlpp/core'
import { describeSkippedLink, foldRepeats, mayRepeat, type Problem, type Project, type Tree } from '@qmlpp/project'
import { count, say, showProblem } from './terminal.ts'

/** Shows the problems of a run as they come, and sums it up. */
export class Tally {
  private errors = 0
  private warnings = 0
  /** They wait for the end, when their number is known. */
  private readonly held: Problem[] = []

  get failed(): boolean {
    return this.errors > 0 || this.held.some(isError)
  }

  get exitCode(): number {
    return this.failed ? 1 : 0
  }

  /** Takes in what was noticed before any file was read. */
  begin({ targetNotice }: Pick<Project, 'targetNotice'>, tree: Pick<Tree, 'problems' | 'skippedLinks'>): this {
    if (targetNotice) say(targetNotice)
    for (const link of tree.skippedLinks) say(describeSkippedLink(link))
    this.add(tree.problems)
    return this
  }

  add(problems: readonly Problem[]): void {
    for (const problem of problems) {
      if (mayRepeat(problem)) this.held.push(problem)
      else this.show(problem)
    }
  }

  show(problem: Problem, targets?: readonly string[]): void {
    showProblem(problem, targets)
    if (isError(problem)) this.errors++
    else this.warnings++
  }

  /** Shows what `add` has held back. */
  flush(): void {
    for (const problem of foldRepeats(this.held.splice(0))) this.show(problem)
  }

  /** Prints the summary, and gives the exit code. */
  finish(outcome: string): number {
    this.flush()
    const found = [this.errors > 0 && count(this.errors, 'error'), this.warnings > 0 && count(this.warnings, 'warning')]
    say(`${[outcome, ...found].filter(Boolean).join(', ')}.`)
    return this.exitCode
  }
}
