import type { Problem } from './problems.ts'

/** Whether one mend in the config serves all places that have this problem. Its message then names no place. */
export function mayRepeat({ code }: Problem): boolean {
  return code === 'missing-import-version'
}

/** Keeps the first of each such problem, which then says how many there are. */
export function foldRepeats(problems: readonly Problem[]): Problem[] {
  const counts = new Map<string, number>()
  for (const { message } of problems.filter(mayRepeat)) counts.set(message, (counts.get(message) ?? 0) + 1)
  return problems.flatMap((problem) => {
    if (!mayRepeat(problem)) return problem
    const count = counts.get(problem.message)
    counts.delete(problem.message)
    if (count === undefined) return []
    return count === 1
      ? problem
      : { ...problem, message: `${problem.message} This is the first of ${count} such imports.` }
  })
}
