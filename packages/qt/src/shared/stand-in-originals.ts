import type { ModuleName } from '@qmlpp/core'
import type { ApiClass, ApiExport, ApiModule, Release, StandIn } from '../api/index.ts'
import { KNOWN_RELEASES, majorOf, readVersion } from '../api/index.ts'
import { cached, memoize } from '../memo.ts'
import type { Type } from '../resolve/index.ts'

/** The type that a stand-in replaces, in the newest known release that has it. */
interface Original {
  home: Release
  module: string
  exports: readonly ApiExport[]
}

const standInsByClass = new WeakMap<ApiClass, StandIn>()

/** The stand-in that a type is, or derives from. */
export function standInOf({ layers }: Type): StandIn | undefined {
  for (const { api } of layers) if (standInsByClass.has(api)) return standInsByClass.get(api)
  return undefined
}

/** Whether the import gives the original's API, as `QtQuick.Dialogs 1.3` and `QtQuick.Dialogs` give two. */
export function isImportOf(standIn: StandIn, imported: ModuleName): boolean {
  return originalOf(standIn)?.home.formOf(imported) !== undefined
}

/**
 * What checks see of some stand-ins: each original's own classes, derived from those that the target has, such as
 * its `Item`. An import `version` of Qt 5 leaves out the types that came later.
 */
export function apiOf(standIns: readonly StandIn[], target: Release, version = ''): ApiModule {
  const newest = readVersion(version)
  const exports = new Map<string, ApiExport[]>()
  const classes = new Map<string, ApiClass>()
  const known = standIns.flatMap((standIn) => originalOf(standIn) ?? [])
  const classOf = (name: string): ApiClass | undefined => {
    const { home, module } = known.find((each) => each.home.snapshot.classOf(name)) ?? {}
    const [theirs, ours] = [home?.snapshot.classOf(name), target.snapshot.classOf(name)]
    const isOtherApi = theirs?.module === module && home?.major !== target.major && module !== 'QtQuick'
    if (!theirs || (ours && ours.module === theirs.module && !isOtherApi)) return classes.get(name)
    return cached(classes, name, () => undated(theirs))
  }
  for (const standIn of standIns) {
    const original = originalOf(standIn)
    const exported = original?.exports.findLast(
      (each) => newest === undefined || majorOf(each.version) === 6 || each.version <= newest,
    )
    const api = exported?.className === undefined ? undefined : original!.home.snapshot.classOf(exported.className)
    if (!api) continue
    const own = undated(api)
    classes.set(api.name, own)
    standInsByClass.set(own, standIn)
    exports.set(standIn.type, [{ ...exported, version: 0, hides: undefined }])
  }
  return { exports, imports: [], isOpen: false, classOf }
}

function undated(api: ApiClass): ApiClass {
  return { ...api, members: new Map([...api.members].map(([name, each]) => [name, { ...each, since: undefined }])) }
}

const originalOf = memoize(({ module: written = '', type }: StandIn): Original | undefined => {
  const [module = '', version = ''] = written.split(' ')
  for (const home of [...KNOWN_RELEASES].reverse()) {
    if (home.formOf({ module, version })?.module !== module || (version === '5' && home.major !== 5)) continue
    // The controls come from the style that their module imports.
    const exports = [module, `${module}.Basic`].map((name) => home.snapshot.moduleOf(name)?.exports.get(type))
    const found = exports.find(Boolean)
    if (found) return { home, module, exports: found }
  }
  return undefined
})
