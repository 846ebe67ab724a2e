import { CHANGES } from '../../api/index.ts'
import { defineRule, on } from '../../engine/index.ts'
import { standInForPlayers } from '../../shared/index.ts'

const PLACE = { folder: 'Multimedia5', module: 'QtMultimedia 5', since: CHANGES.newMultimedia }
const PLAYER = ['playlist', 'mediaObject', 'supportedAudioRoles']
const MAPPINGS = ['Point', 'Rect'].flatMap((shape) => [
  `map${shape}ToItem`,
  `mapNormalized${shape}ToItem`,
  `map${shape}ToSource`,
  `map${shape}ToSourceNormalized`,
])

const STAND_INS = [
  { ...PLACE, type: 'MediaPlayer', ignores: PLAYER },
  { ...PLACE, type: 'Audio', sameAs: 'MediaPlayer', ignores: PLAYER },
  { ...PLACE, type: 'Video', ignores: PLAYER },
  { ...PLACE, type: 'VideoOutput', ignores: ['filters', 'videoSurface', 'autoOrientation', ...MAPPINGS] },
]

export default defineRule({
  name: 'qt5-playback',
  kind: 'stand-in',
  summary: "Qt 5's `MediaPlayer`, `Audio`, `Video` and `VideoOutput` get stand-ins in Qt 6.",
  since: CHANGES.newMultimedia,
  after: ['implied-imports', 'moved-types'],
  standIns: STAND_INS,
  inQml: [on.import((file, each) => standInForPlayers(file, each, 5, STAND_INS))],
})
