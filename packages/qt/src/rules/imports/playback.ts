import { CHANGES } from '../../api/index.ts'
import { defineRule, on } from '../../engine/index.ts'
import { standInForPlayers } from '../../shared/index.ts'

const PLACE = { folder: 'Multimedia', module: 'QtMultimedia', before: CHANGES.qt6 }
const TRACKS = ['Audio', 'Video', 'Subtitle'].flatMap((kind) => [`${kind.toLowerCase()}Tracks`, `active${kind}Track`])
const NEWEST = ['audioBufferOutput', 'pitchCompensation', 'pitchCompensationAvailability', 'playbackOptions']

const STAND_INS = [
  {
    ...PLACE,
    type: 'MediaPlayer',
    ignores: ['metaData', 'tracksChanged', 'activeTracksChanged', ...TRACKS, ...NEWEST],
  },
  { ...PLACE, type: 'AudioOutput', ignores: ['device'] },
  { ...PLACE, type: 'Video', ignores: ['metaData', 'endOfStreamPolicy', 'mirrored', 'clearOutput'] },
]

export default defineRule({
  name: 'playback',
  kind: 'stand-in',
  summary: "Qt 6's `MediaPlayer`, `AudioOutput` and `Video` get stand-ins in Qt 5.",
  before: CHANGES.qt6,
  after: ['implied-imports', 'moved-types'],
  standIns: STAND_INS,
  inQml: [on.import((file, each) => standInForPlayers(file, each, 6, STAND_INS))],
})
