import { type ApiModule, idOf, type StandIn } from '../api/index.ts'
import { differenceOfStatic, differenceOfType } from '../differences/index.ts'
import { canStandIn, importOfFolder, qualifierOf, spell } from '../emit/index.ts'
import { append, on, type QmlFile, type Rule, replace, replaceLines } from '../engine/index.ts'
import type { TypeUse } from '../parse/index.ts'
import type { ActiveImport } from '../resolve/index.ts'
import { findImportUses, isMissing } from './import-uses.ts'
import { apiOf, isImportOf } from './stand-in-originals.ts'

/** A rule that imports stand-ins for a module that the target lacks, or for the types that it lacks of one. */
export function defineStandIns(
  rule: Pick<Rule, 'name' | 'summary' | 'since' | 'before' | 'releases'> & { standIns: StandIn[] },
): Rule {
  const types = rule.standIns.map(({ type }) => type)
  const visit = (file: QmlFile, anchor: ActiveImport): void => {
    const isWhole = isMissing(file, anchor)
    if (anchor.provides || (!isWhole && (anchor.isPath || file.index.types.named(types).length === 0))) return
    const standIns = rule.standIns.filter((each) => canStandIn(file, each) && isOfferedBy(file, anchor, each, isWhole))
    if (standIns.length > 0) (isWhole ? replaceModule : addTypes)(file, { anchor, isWhole, standIns })
  }
  // A type that another import can give needs no stand-in.
  return { ...rule, kind: 'stand-in', after: ['implied-imports', 'moved-types'], inQml: [on.import(visit)] }
}

function isOfferedBy({ view }: QmlFile, anchor: ActiveImport, standIn: StandIn, isWhole: boolean): boolean {
  const [module] = standIn.module!.split(' ')
  // A style gives the controls, and QtQuick.Window all of QtQuick.
  const isGiven = anchor.module === module || (!isWhole && anchor.module.startsWith(`${module}.`))
  if (!isGiven || !isImportOf(standIn, anchor)) return false
  return isWhole || !view.resolve(anchor.qualifier ? [anchor.qualifier, standIn.type] : [standIn.type])
}

/** The stand-ins that one import of a file can give. */
export interface Offer {
  anchor: ActiveImport
  /** Whether the target lacks the whole module, and not only these types of it. */
  isWhole: boolean
  standIns: StandIn[]
}

function isUseOf({ type }: StandIn, { qualifier }: ActiveImport, names: readonly string[]): boolean {
  return qualifier ? names[0] === qualifier && names[1] === type : names[0] === type
}

/** The imports with one that gives `provides`, in the place of the offer's own or right after it. */
function withOffer(imports: readonly ActiveImport[], { anchor, isWhole }: Offer, provides: ApiModule): ActiveImport[] {
  const added = { ...anchor, provides }
  return imports.flatMap((each) => (each !== anchor ? each : isWhole ? added : [each, added]))
}

function replaceModule(file: QmlFile, offer: Offer): void {
  const { anchor, standIns } = offer
  const { uses = [], mentioned = [], isComplete = true } = findImportUses(file, anchor) ?? {}
  // The import must stay for a type that has no stand-in, and its own warning with it.
  if (!uses.every(({ names }) => standIns.some((standIn) => isUseOf(standIn, anchor, names)))) return
  const needed = standIns.filter(
    (standIn) => mentioned.includes(standIn.type) || uses.some(({ names }) => isUseOf(standIn, anchor, names)),
  )
  if (needed.length > 0 || !isComplete) serve(file, offer, uses, needed.length > 0 ? needed : standIns)
}

function addTypes(file: QmlFile, offer: Offer): void {
  const usesOf = (standIn: StandIn): TypeUse[] =>
    file.index.types.named([standIn.type]).filter(({ names }) => isUseOf(standIn, offer.anchor, names))
  // Otherwise the name may well be one of C++ or of another vendor.
  const isOfQt = (use: TypeUse): boolean =>
    !file.report.isPinned(use.path[0].start) &&
    (use.role === 'expression' ? differenceOfStatic : differenceOfType)(file, use) !== undefined
  const standIns = offer.standIns.filter((standIn) => usesOf(standIn).some(isOfQt))
  if (standIns.length > 0) serve(file, { ...offer, standIns }, standIns.flatMap(usesOf), standIns)
}

/** For the types that the target has too, with another API. In a script, only a qualifier wins over Qt's own name. */
export function replaceTypes(file: QmlFile, anchor: ActiveImport, uses: readonly TypeUse[], standIns: StandIn[]): void {
  const needed = standIns.filter((standIn) => uses.some(({ names }) => isUseOf(standIn, anchor, names)))
  serve(file, { anchor, isWhole: false, standIns }, uses, needed, true)
}

function serve(
  file: QmlFile,
  offer: Offer,
  uses: readonly TypeUse[],
  needed: readonly StandIn[],
  qualifies = false,
): void {
  const { release, report, view, code } = file
  const { anchor, isWhole } = offer
  const { statement, written } = anchor.origin!
  const folders = [...new Set(needed.map(({ folder }) => folder))]
  const isQualified = qualifies || clashes(file, offer, folders, new Set(uses))
  const text = folders
    .map((folder) => importOfFolder(file, folder, isQualified ? qualifierOf(file, folder) : anchor.qualifier))
    .join('; ')

  const header = {
    edits: [isWhole ? replaceLines(code, statement, text) : append(statement.end, `; ${text}`)],
    covers: isWhole ? [statement.target.start] : [],
    standIns: [...new Set(needed.map(idOf))],
  }
  const ports = uses.flatMap(({ path: [first, second], names }) => {
    const { type, folder, sameAs = type } = needed.find((standIn) => isUseOf(standIn, anchor, names))!
    const qualified = `${qualifierOf(file, folder)}${anchor.qualifier ? '' : `.${sameAs}`}`
    const renamed = anchor.qualifier && sameAs !== type ? [replace(second!, sameAs)] : []
    const port = {
      at: first.start,
      problem: `${release} has no "${type}" of "${spell(written)}".`,
      remedy: `The stand-in "${sameAs}" ships in its place.`,
      edits: isQualified ? [replace(first, qualified), ...renamed] : [],
    }
    return report.isPinned(first.start) ? [] : port
  })
  const ofImport = {
    at: statement.target.start,
    problem: `${release} has no "${spell(written)}".`,
    remedy: 'Stand-ins ship in its place.',
    edits: [],
  }
  const [first = ofImport, ...rest] = ports
  if (!report.port({ ...first, ...header, edits: [...header.edits, ...first.edits] })) return
  for (const port of rest) report.port({ ...port, covers: [] })
  // A qualifier gives the uses their stand-ins, whichever import comes last, and leaves all other names alone.
  const imports = isQualified
    ? [
        ...view.imports.filter((each) => !isWhole || each !== anchor),
        { ...anchor, provides: apiOf(needed, release, anchor.version) },
      ]
    : withOffer(view.imports, offer, apiOf(offer.standIns, release, anchor.version))
  file.replan({ imports })
}

/** Importing a folder gives all of its types. Whether one would then hide another of its name, or be hidden by one. */
function clashes(
  { view, target, index }: QmlFile,
  offer: Offer,
  folders: string[],
  uses: ReadonlySet<TypeUse>,
): boolean {
  const all = target.standIns.filter(({ folder }) => folders.includes(folder))
  const provides = apiOf(all, view.release)
  const after = view.with({ imports: withOffer(view.imports, offer, provides) })
  return index.types.all.some((use) => {
    if (!all.some((standIn) => isUseOf(standIn, offer.anchor, use.names))) return false
    const found = after.resolve(use.names)
    return (!found || found.source?.module === provides) !== uses.has(use)
  })
}
