export default {
  topic: 'members',
  writtenFor: '5.15',
  target: '6.8',
  imports: ['QtMultimedia 5.15'],
  before: 'Audio { id: song; loops: Audio.Infinite; onError: objectName = "failed" }',
  after:
    'QmlppMultimedia5.MediaPlayer { id: song; loops: (QmlppMultimedia5.MediaPlayer.StoppedState - 1); onErrorOccurred: objectName = "failed" }',
  does: 'song.source = "missing.wav"; song.play()',
  until: 'song.objectName !== ""',
  reads: 'song.loops, song.objectName',
  prints: '-1 failed',
  notes: [
    'In Qt 5, a handler such as `onPositionChanged: position => …` first reads its parameter from the player.',
    'In a `Connections`, the type of `target` must be known.',
  ],
}
