// What a check cannot settle from the QML alone.
import type { BuiltFile, Problem } from '@qmlpp/project'
import type { BuildFiles } from './build-files.ts'
import { causeOf, type TargetReport } from './target-report.ts'

const CONTROLS = /^[ \t]*import[ \t]+QtQuick\.Controls(?![\w.])[ \t]*(\d?)/m
const STYLE =
  /^[ \t]*import[ \t]+QtQuick\.Controls\.(?:Basic|Fusion|Imagine|Material|Universal|FluentWinUI3|Windows|macOS|iOS)\b/m

/** Notes how a file gets its controls. */
export function noteStyle({ styles }: TargetReport, { processed }: BuiltFile): void {
  const source = processed?.source ?? ''
  if (!source.includes('QtQuick.Controls')) return
  const [, version] = CONTROLS.exec(source) ?? []
  if (version === '2') styles.add('of Qt 5')
  if (version === '' || version === '6') styles.add('of Qt 6')
  if (STYLE.test(source)) styles.add('imported')
}

/** Takes out the warnings that the project's build mends by itself, and gives the modules that they were about. */
export function dropOwnModules(reports: readonly TargetReport[], buildFiles: BuildFiles): string[] {
  const lacksVersion = ({ code }: Problem): boolean => code === 'missing-import-version'
  if (!reports.some(({ problems }) => problems.some(lacksVersion))) return []
  const own = buildFiles.ownModules()
  const dropped = new Set<string>()
  for (const report of reports) {
    report.problems = report.problems.filter((problem) => {
      const module = lacksVersion(problem) ? causeOf(problem)!.replace('import ', '') : ''
      return !(own.has(module) && dropped.add(module))
    })
  }
  return [...dropped].sort()
}

export function describeLeftToDo(
  reports: readonly TargetReport[],
  ownModules: readonly string[],
  buildFiles: BuildFiles,
): string[] {
  const steps: string[] = []
  if (ownModules.length > 0) {
    steps.push(
      `Build with qmlpp's CMake or qmake functions. For Qt 5, only they add the version of ${ownModules.join(', ')}.`,
    )
  }
  const restyled = reports.filter(changesDefaultStyle)
  if (restyled.length > 0 && !buildFiles.choosesStyle()) {
    steps.push(
      `Choose a style for ${restyled.map(({ name }) => name).join(', ')}. With none, controls look plain in Qt 5, and in Qt 6 as Fusion or the platform has them. ` +
        (restyled[0]!.project.rules.qt!.major === 5
          ? 'For one look in both, call QQuickStyle::setStyle("Fusion"), or set QT_QUICK_CONTROLS_STYLE=Fusion.'
          : 'To keep the look of Qt 5, call QQuickStyle::setStyle("Basic") in Qt 6, or set QT_QUICK_CONTROLS_STYLE=Basic.'),
    )
  }
  if (reports.some(({ project }) => project.rules.qt)) {
    steps.push(
      'Run the app in each Qt, as the text does not show all that differs. "qmlpp --compare" does so, and names the lines.',
    )
  }
  return steps.length > 0 ? ['Left to do:', ...steps.map((step) => `  - ${step}`)] : []
}

function changesDefaultStyle({ project: { writtenFor, rules }, styles }: TargetReport): boolean {
  if (!styles.has('of Qt 5') && !styles.has('of Qt 6')) return false
  const home = writtenFor?.major ?? (styles.has('of Qt 6') ? 6 : 5)
  // In Qt 6, to import a style is to choose it.
  return (
    rules.qt !== undefined && rules.qt.major >= 5 && rules.qt.major !== home && !(home === 6 && styles.has('imported'))
  )
}
