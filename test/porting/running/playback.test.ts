import { describe, expect, test } from 'vitest'
import { lacksCamera, withScreen } from '../../support/camera.ts'
import { start } from '../../support/processes.ts'
import { everyQt, QT68, QTS } from '../../support/qt.ts'
import { buildApp, createApp } from '../../support/run-case.ts'
import { lacksSound, makeMedia, withSound } from '../../support/sound.ts'

import { testProbes } from './probes.ts'

const [QT5] = QTS

/** Takes each step once its condition holds, and prints what it notes. */
const scene = (imports, body, steps) => `${imports}
import QtTest 1.2
Rectangle {
  id: root; width: 128; height: 48; color: "black"
  property var notes: []
  property var signals: []
  property var steps: [${steps.map(([until, does]) => `[() => ${until}, () => { ${does} }]`).join(',\n')}]
  function note() { notes.push([].join.call(arguments, " ")) }
  function isGreen(x) { var image = camera.grabImage(root); return image.green(x, 24) > 200 && image.red(x, 24) < 60 }
  TestResult { id: camera }
  ${body}
  Timer { id: clock; interval: 20; repeat: true; running: true; property int waited
    onTriggered: {
      if (steps.length > 0 && steps[0][0]()) { waited = 0; steps.shift()[1]() }
      else if (steps.length === 0 || ++waited > 400) { console.warn("@@ " + JSON.stringify({ notes: notes, signals: signals, left: steps.length })); Qt.quit() }
    } }
}`

const OF_QT5 = scene(
  'import QtQuick 2.15\nimport QtMultimedia 5.15',
  `Audio { id: song; source: "tone.wav"; volume: 0.5
    onPlaying: signals.push("playing"); onPaused: signals.push("paused"); onStopped: signals.push("stopped") }
  MediaPlayer { id: broken; property string said; onError: said = error + " " + (errorString !== "") }
  MediaPlayer { id: clip; source: "film.webm"; loops: MediaPlayer.Infinite }
  VideoOutput { width: 64; height: 48; source: clip; fillMode: VideoOutput.Stretch }
  Video { id: video; x: 64; width: 64; height: 48; source: "film.webm"; autoLoad: false }`,
  [
    [
      'song.status === Audio.Loaded && song.duration > 0',
      'note(song.status, song.duration, song.playbackState, song.position, song.seekable, video.status); song.play()',
    ],
    ['song.position > 400', 'note(song.playbackState, song.hasAudio, song.hasVideo); song.pause()'],
    ['song.playbackState === Audio.PausedState', 'song.play()'],
    // The seek comes last: after one, Qt 6.4's own player sometimes stalls short of the end.
    [
      'song.status === Audio.EndOfMedia && song.playbackState === Audio.StoppedState',
      'note(song.status, song.error); song.play()',
    ],
    ['song.position > 200 && song.position < 900', 'song.pause()'],
    ['clock.waited > 15', 'song.seek(1000)'],
    [
      'song.playbackState === Audio.PausedState && Math.abs(song.position - 1000) < 60',
      'note(song.playbackState); broken.source = "missing.wav"; broken.play()',
    ],
    ['broken.said', 'note(broken.said, broken.error === MediaPlayer.ResourceError); clip.play(); video.play()'],
    ['isGreen(32) && isGreen(96)', 'note(clip.hasVideo, clip.loops, video.playbackState)'],
    ['video.status === MediaPlayer.EndOfMedia', 'note(video.duration)'],
    ['clip.playbackState === MediaPlayer.PlayingState && clip.position > 300 && clip.position < 1200', 'note("loops")'],
  ],
)

const OF_QT6 = scene(
  'import QtQuick\nimport QtMultimedia',
  `MediaPlayer { id: song; source: "tone.wav"; audioOutput: AudioOutput { volume: 0.5 } onPlaybackStateChanged: signals.push(song.playbackState) }
  MediaPlayer { id: broken; property string said; onErrorOccurred: (code, text) => said = code + " " + (text !== "") }
  MediaPlayer { id: clip; source: "film.webm"; videoOutput: output; loops: MediaPlayer.Infinite }
  VideoOutput { id: output; width: 64; height: 48 }
  Video { id: video; x: 64; width: 64; height: 48; source: Qt.resolvedUrl("film.webm"); onPlaying: signals.push("video") }`,
  [
    [
      'song.mediaStatus === MediaPlayer.LoadedMedia && song.duration > 0',
      'note(song.mediaStatus, song.duration, song.playing, song.position, song.seekable); song.play()',
    ],
    [
      'song.position > 400',
      'note(song.playbackState, song.playing, song.hasAudio); song.pause(); song.position = 1000',
    ],
    [
      'song.playbackState === MediaPlayer.PausedState && Math.abs(song.position - 1000) < 60 && clock.waited > 15',
      'note(song.playbackState); song.play()',
    ],
    [
      'song.mediaStatus === MediaPlayer.EndOfMedia && !song.playing',
      'note(song.mediaStatus, song.error); broken.source = "missing.wav"; broken.play()',
    ],
    ['broken.said', 'note(broken.said); clip.play(); video.play()'],
    ['isGreen(32) && isGreen(96)', 'note(clip.hasVideo, clip.loops, video.playbackState)'],
    ['video.playbackState === MediaPlayer.StoppedState', 'note(video.duration)'],
    ['clip.playing && clip.position > 300 && clip.position < 1200', 'note("loops")'],
  ],
)

const play = (qt, project, folder) =>
  withScreen((screen) =>
    withSound(async (sound) => {
      const app = start(qt.tool('qml'), [project.path(`${folder}/Main.qml`)], { env: { ...screen, ...sound } })
      await app.closed
      const [, result] = /@@ (.*)/.exec(app.output) ?? []
      return result ? JSON.parse(result) : { log: app.output }
    }),
  )

describe.skipIf(lacksSound() || lacksCamera())('A sound and a film', () => {
  test.each([
    ...everyQt()
      .slice(1)
      .map((target) => ({ source: OF_QT5, home: QT5, target })),
    ...(everyQt().includes(QT68) ? [{ source: OF_QT6, home: QT68, target: QT5 }] : []),
  ])('of Qt $home.version play the same in Qt $target.version', async ({ source, home, target }) => {
    const project = createApp({ 'Main.qml': source })
    makeMedia(project.path('app'))
    expect(buildApp(project, target.version, '--written-for', home.version)).toEqual([])
    const [{ peak: loudAtHome, ...atHome }, { peak, ...built }] = await Promise.all([
      play(home, project, 'app'),
      play(target, project, 'out/app'),
    ])
    expect(atHome).toMatchObject({ left: 0 })
    expect(built).toEqual(atHome)
    expect([loudAtHome, peak].map((each) => each.toFixed(1))).toEqual(['0.4', '0.4'])
  })
})

testProbes([
  {
    name: 'a source that cannot be opened leaves the player stopped, and tells each kind of handler',
    writtenFor: '5.15',
    target: ['6.4', '6.11'],
    imports: ['QtMultimedia 5.15'],
    members: `property var heard: []
      Audio { id: song; onPlaying: heard.push("playing") }
      Connections { target: song; function onError(code, text) { heard.push(code) } }
      Component.onCompleted: { song.source = "missing.wav"; song.play() }`,
    script: 'return [song.status, song.playbackState, heard[0], heard.indexOf("playing")]',
    prints: '8,0,1,-1',
  },
  {
    name: 'Audio and MediaPlayer are one type',
    writtenFor: '5.15',
    target: '6.4',
    imports: ['QtMultimedia 5.15', 'QtMultimedia 5.15 as M'],
    members: `property Audio first: MediaPlayer { volume: 0.5 }
      property M.Audio second: M.MediaPlayer { loops: M.Audio.Infinite }
      property MediaPlayer third: M.Audio {}`,
    script: 'return [first.volume, second.loops, third.status === Audio.NoMedia]',
    prints: '0.5,-1,true',
  },
  {
    name: "the handlers of Qt 6's player get the new value",
    writtenFor: '6.8',
    target: '5.15',
    imports: ['QtMultimedia'],
    members: `property var heard: []
      MediaPlayer { id: song; onPlaybackRateChanged: playbackRate => heard?.push(playbackRate)
        audioOutput: AudioOutput { onMutedChanged: function (isOff) {heard.push(isOff)} } }
      Connections { target: song; function onPlaybackRateChanged(rate) { heard.push(rate) } }`,
    script: 'song.playbackRate = 2; song.audioOutput.muted = true; return heard',
    prints: '2,2,true',
  },
])

test.each([
  ['a camera', 'Camera { id: camera }\nVideoOutput { source: camera }', ['Main.qml:5 unavailable-member']],
  ['a playlist', 'Audio {\nplaylist: Playlist {} }', ['Main.qml:4 unavailable-type', 'Main.qml:5 unavailable-type']],
  ['lines for each API', 'MediaPlayer {\nvolume: 0.5 //@Qt5\n//audioOutput: AudioOutput {} //@Qt6\n}', []],
])('a file with %s keeps the players of Qt', (_, body, warnings) => {
  const project = createApp({ 'Main.qml': `import QtQuick 2.15\nimport QtMultimedia 5.15\nItem {\n${body} }` })
  expect([buildApp(project, '6.8', '--written-for', '5.15'), project.list('out')]).toEqual([warnings, ['app/Main.qml']])
})
