import type { Identifier } from 'acorn'
import type { Change, Version } from '../../api/index.ts'
import { CHANGES, majorOf, NEWEST_QT, SNAPSHOTS, showVersion, toVersion } from '../../api/index.ts'
import { Respelling } from '../../emit/index.ts'
import { defineRule, on, type QmlFile, type Warning } from '../../engine/index.ts'
import type { QmlObject } from '../../parse/index.ts'
import { contextNames, type Layer, type Meaning, scopeObjectOf } from '../../resolve/index.ts'
import { describeClash, findClashes } from '../../shared/index.ts'

export default defineRule({
  name: 'shadowed-members',
  kind: 'hidden name',
  summary: 'Your id or property is reached through an id, where a member that Qt has gained would hide it.',
  inQml: [on.file(portNames)],
})

function portNames(file: QmlFile): void {
  const { release, report, imports } = file
  const own = findOwnNames(file)
  const uses = new Map<number, { node: Identifier; from: QmlObject }>()
  for (const script of file.index.scripts) {
    if (!script.free.some(({ name }) => own.has(name)) || scopeObjectOf(file, script) !== script.object) continue
    for (const node of contextNames(file, script))
      if (own.has(node.name)) uses.set(node.start, { node, from: script.object! })
  }

  // For Qt 6, the versions of other files' imports go too.
  const raises =
    release.major === 6 ||
    imports.some(({ written, built }) => written.version !== '' && written.version !== built.version)
  for (const clash of raises ? findClashes(file) : []) {
    if (!clash.gate || !clash.isCertain) continue
    const use = uses.get(clash.at)
    const meaning = use && file.scopes.lookUp(file.viewBy(release, 'written'), use.from, clash.name)
    if (meaning) reach(file, use.node, use.from, meaning, describeClash(file, clash))
    else report.warn(describeClash(file, clash))
    uses.delete(clash.at)
  }
  for (const { node, from } of uses.values()) portAcrossReleases(file, node, from)
}

/** The ids, and what the project declares on the roots of components, which is all that a nearer member can hide. */
function findOwnNames(file: QmlFile): Set<string | undefined> {
  const names = new Set(file.document.objects.map(({ id }) => id))
  for (const root of file.scopes.componentRoots)
    for (const { api, isQt } of file.typeOf(root).layers)
      if (!isQt) for (const name of api.members.keys()) names.add(name)
  return names
}

/** For a member that one release has and another has not, whatever the imports say. */
function portAcrossReleases(file: QmlFile, node: Identifier, from: QmlObject): void {
  const { scopes, view, writtenFor, release, report, target } = file
  const { name, start: at } = node
  const now = file.lookUp(from, name)
  if (!now || (now.object === from && !now.found?.layer.isQt)) return
  const meant = (): Meaning | undefined => scopes.lookUp(file.viewBy(writtenFor.release!, 'written'), from, name)

  if (now.found?.layer.isQt) {
    const change = arrivalOf(now.found.layer, name)
    if (!change || !isFurtherOut(file, from, now.object, name) || !writtenFor.differs(change, at)) return
    const meaning = meant()
    if (!meaning || meaning.found?.layer.isQt) return
    const problem = `${release} gives this object a "${name}" of its own, which hides the project's.`
    const mend = 'Rename it, or reach it through an id.'
    reach(file, node, from, meaning, { at, cause: `hidden name ${name}`, problem, mend })
    return
  }
  if (!now.found && scopes.rootOf(now.object) === scopes.rootOf(from)) return
  const change = view
    .typeOfObject(from)
    .layers.map((layer) => layer.isQt && arrivalOf(layer, name))
    .find(Boolean)
  // Without `writtenFor`, a file is only known to be for some Qt 6, which may be older than the member.
  if (!change || !release.lacks(change) || (change !== CHANGES.qt6 && !target.home)) return
  if (!writtenFor.differs(change, at) || !meant()?.found?.layer.isQt) return
  report.warn({
    at,
    cause: `hidden name ${name}`,
    problem: `In ${writtenFor.release}, this is the "${name}" of the object itself. ${release} lacks that, and finds the project's instead.`,
    mend: "Reach it through an id, or give the project's another name.",
  })
}

/** When Qt 6 gave a class a member, or the first release that is known to have it. */
function arrivalOf({ api }: Layer, name: string): Change | undefined {
  const member = NEWEST_QT.snapshot.classOf(api.name)?.members.get(name)
  const dated = (version: Version): Change =>
    version === toVersion(6, 0) ? CHANGES.qt6 : { since: showVersion(version) }
  if (!member) return undefined
  if (member.since !== undefined && majorOf(member.since) === 6) return dated(member.since)
  const index = SNAPSHOTS.findIndex(({ classOf }) => classOf(api.name)?.members.has(name))
  if (index < 1 || !SNAPSHOTS[index - 1]!.classOf(api.name)) return undefined
  return index === 1 ? CHANGES.qt6 : dated(SNAPSHOTS[index]!.release)
}

/** Whether the project has the name beyond the object that Qt gives it to. */
function isFurtherOut({ scopes, view }: QmlFile, from: QmlObject, holder: QmlObject, name: string): boolean {
  for (let object: QmlObject | undefined = from; object; object = scopes.rootOf(object).parent) {
    const root = scopes.rootOf(object)
    const meaning = root === holder ? undefined : scopes.lookUp(view, root, name)
    if (meaning && !meaning.found?.layer.isQt) return true
  }
  return false
}

function reach(file: QmlFile, node: Identifier, from: QmlObject, meaning: Meaning, warning: Warning): void {
  const respelling = new Respelling(file)
  const isHidden = (id: string): boolean => {
    const { object, found } = file.lookUp(from, id) ?? {}
    return found !== undefined || object !== meaning.object
  }
  respelling.respell(node, respelling.pathTo(meaning, node.name, isHidden))
  respelling.port({ ...warning, remedy: "The project's is reached through an id." })
}
