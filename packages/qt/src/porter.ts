import { type Diagnostic, NO_REWRITE, type Transformed } from '@qmlpp/core'
import { idOf, isOfferedTo } from './api/index.ts'
import { findSoleMajor } from './differences/index.ts'
import { conclude, probesOf } from './emit/index.ts'
import { openQmlFile, QmlFile, type Rule, ScriptFile, SourceFile, Target } from './engine/index.ts'
import type { Ported, PorterOptions } from './interface.ts'
import { FileIndex, parseScript } from './parse/index.ts'
import type { ImportPlan, Switched } from './resolve/index.ts'
import { Inputs, MAX_PORTED_SIZE, readImports, switchOnly, Tree } from './resolve/index.ts'
import { ALL_RULES, IMPORT_RULES, isSelected, LATER_RULES } from './schedule.ts'

const STAND_INS = ALL_RULES.flatMap(({ standIns = [] }) => standIns)

/** Ports files for one target. It remembers what it has read of the others, so each build needs a new one. */
export class Porter {
  private readonly target: Target
  private readonly importRules: readonly Rule[]
  private readonly laterRules: readonly Rule[]

  constructor(options: PorterOptions) {
    this.target = new Target(new Tree(options, (path) => this.planOf(path)), STAND_INS)
    this.importRules = IMPORT_RULES.filter((rule) => isSelected(this.target, rule))
    this.laterRules = LATER_RULES.filter((rule) => isSelected(this.target, rule))
  }

  /**
   * `transformed` is what the core has made of the source, with no error.
   * `standInsPath` is the path by which this file imports the folder of stand-ins.
   */
  port(path: string, source: string, transformed: Transformed, standInsPath = 'qmlpp-stand-ins'): Ported {
    const { tree, release, options } = this.target
    const unported = { ...transformed, ports: [], dependencies: [] }
    // Qt 4 has another language, and no data.
    if (release.major < 5 || (!options.port && options.compat === 'off' && !options.probe)) return unported
    if (source.length > MAX_PORTED_SIZE)
      return options.rules.qt ? { ...unported, diagnostics: [tooLarge(), ...transformed.diagnostics] } : unported

    tree.inputs = new Inputs()
    const switched = switchOnly(source, transformed)
    const file = this.read(path, switched, standInsPath)
    const faults = this.plan(file)
    if (file instanceof QmlFile) {
      tree.keep(path, source, file.outline, { value: file.view.plan, inputs: new Inputs(tree.inputs.list()) })
      file.link()
    }
    faults.push(...this.run(this.laterRules, file))

    const probes = options.probe && file instanceof QmlFile ? probesOf(file, options.probe(path), source, switched) : []

    const dependencies = tree.inputs.list()
    dependencies.delete(path)
    return { ...conclude(file, source, transformed, switched, faults, probes), dependencies: [...dependencies] }
  }

  /** Every stand-in, as in `Effects/MultiEffect`, and whether the target gets it. */
  listStandIns(): Map<string, boolean> {
    const offered = new Set(STAND_INS.filter((each) => isOfferedTo(this.target.release, each)).map(idOf))
    return new Map(STAND_INS.map(idOf).map((id) => [id, offered.has(id)]))
  }

  /** Parses and indexes a file. One that cannot be parsed comes back as plain text, with a warning. */
  private read(path: string, switched: Switched, standInsPath: string): SourceFile {
    const { target } = this
    const { code } = switched
    if (path.endsWith('/qmldir')) return new SourceFile(target, path, code)
    const parsed = /\.qml$/i.test(path) ? target.tree.parse(path, switched) : parseScript(code, /\.mjs$/i.test(path))
    if ('document' in parsed) return new QmlFile(target, path, parsed, standInsPath)
    if ('script' in parsed)
      return new ScriptFile(target, path, code, readImports(parsed.imports, switched), new FileIndex(parsed.script))
    const file = new SourceFile(target, path, code)
    if (target.options.rules.qt) {
      file.report.warn({
        at: parsed.offset,
        code: 'unavailable-syntax',
        cause: 'unreadable syntax',
        problem: `${parsed.message.replace(/\.$/, '')}, so the file is neither ported nor checked.`,
        mend: `Mend the syntax, or end the line with "${NO_REWRITE}" if Qt accepts it.`,
      })
    }
    return file
  }

  /** The plan of a file whose type another one uses. The same rules make it as when that file itself is ported. */
  private planOf(path: string): ImportPlan | undefined {
    const file = openQmlFile(this.target, path)
    if (file) this.plan(file)
    return file?.view.plan
  }

  private plan(file: SourceFile): string[] {
    if (file instanceof ScriptFile) file.writtenFor.learnFrom(() => findSoleMajor(file))
    return this.run(this.importRules, file)
  }

  /** A fault of ours in one rule costs the file that rule, and not the user the whole build. Gives a message for each. */
  private run(rules: readonly Rule[], file: SourceFile): string[] {
    const faults: string[] = []
    for (const { name, kind, editsWithoutPorts, inQml, inScripts, inQmldir } of rules) {
      const mayPort = editsWithoutPorts ? !file.options.rulesOff?.includes(name) : this.target.isOn(name)
      file.report.reporter = { rule: name, kind, mayPort }
      try {
        if (inQml && file instanceof QmlFile) for (let index = 0; index < inQml.length; index++) inQml[index]!(file)
        if (inScripts && file instanceof ScriptFile) for (const listener of inScripts) listener(file)
        else if (inQmldir && file.path.endsWith('/qmldir')) inQmldir(file)
      } catch (error) {
        const problem = `qmlpp failed in the rule "${name}" (${(error as Error).message})`
        faults.push(
          `${problem}, so this file may lack a port or a warning. Try it in ${file.release}, and report the fault.`,
        )
      }
    }
    return faults
  }
}

function tooLarge(): Diagnostic {
  const message =
    'The file is larger than 8 MiB, so it is neither ported nor checked. Split it, or move its data to a file of another kind.'
  return { severity: 'warning', code: 'limit', message, line: 1, column: 1, advisory: true }
}
