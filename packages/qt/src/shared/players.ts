import { LAST_QT5, NEWEST_QT, type StandIn } from '../api/index.ts'
import { canStandIn } from '../emit/index.ts'
import type { QmlFile } from '../engine/index.ts'
import { isCapital, isHandler, type QmlObject, signalOf } from '../parse/index.ts'
import type { ActiveImport } from '../resolve/index.ts'
import { readSharingScript } from './import-uses.ts'
import { replaceTypes } from './stand-in-types.ts'

/** These work only with Qt's own players and outputs. */
const OTHER_SOURCES = ['Camera', 'CaptureSession', 'MediaRecorder', 'Playlist', 'Radio', 'AudioBufferOutput']

/** Gives a file the stand-ins for the players of the major release `home`, if it is written for that one. */
export function standInForPlayers(file: QmlFile, anchor: ActiveImport, home: 5 | 6, offered: readonly StandIn[]): void {
  const { index, writtenFor, options } = file
  if (anchor.module !== 'QtMultimedia' || anchor.provides || options.rules.imports.has(anchor.module)) return
  const { written, statement } = anchor.origin!
  const standIns = offered.filter((each) => canStandIn(file, each))
  const writtenMajor = writtenFor.release?.major ?? (written.version.startsWith('5') ? 5 : 6)
  if (standIns.length === 0 || writtenMajor !== home || writtenFor.isForTarget(statement.start)) return

  const view = file.viewBy(home === 5 ? LAST_QT5 : NEWEST_QT, 'newest')
  const isFromModule = (names: readonly string[]): boolean => view.resolve(names)?.source?.via.origin === anchor.origin
  if (index.types.named(OTHER_SOURCES).some(({ names }) => isFromModule(names))) return
  // A script that shares the file's imports would get the enums of the target's own types.
  if (file.document.imports.some((each) => /\b(?:MediaPlayer|Audio)\./.test(readSharingScript(file, each) ?? '')))
    return
  const uses = index.types.named(standIns.map(({ type }) => type)).filter(({ names }) => isFromModule(names))
  const objects = index.objects
    .named(['MediaPlayer', 'Audio', 'Video', 'AudioOutput', 'VideoOutput'])
    .filter(({ names }) => isFromModule(names))
  const isOfHome = (object: QmlObject): boolean =>
    object.members.every((member) => {
      const name = member.kind === 'binding' ? member.path[0].text : 'id'
      const spellings = isHandler(name) ? [name, signalOf(name), signalOf(name).replace(/Changed$/, '')] : [name]
      return name === 'id' || isCapital(name) || spellings.some((each) => view.typeOfObject(object).findAtRunTime(each))
    })
  if (uses.length > 0 && objects.every(isOfHome) && !isMarkedByHand(file, objects))
    replaceTypes(file, anchor, uses, standIns)
}

/** Whether a line that is there only for the target sets up a player, which must then stay the target's own. */
function isMarkedByHand({ writtenFor, index }: QmlFile, objects: readonly QmlObject[]): boolean {
  const ids = new Set(objects.map(({ id }) => id))
  return (
    objects.some(
      ({ start, members }) =>
        writtenFor.isForTarget(start) || members.some((member) => writtenFor.isForTarget(member.start)),
    ) ||
    index.scripts.some(({ free }) => free.some(({ name, start }) => ids.has(name) && writtenFor.isForTarget(start)))
  )
}
