// One shader in Qt 6.4: as Qt 5's text through the stand-in, and as a file that `qsb` has baked.
import { createJiti } from 'jiti'
import { addedMs, COMMAND, execute, median, ms, ratio, report, scratch } from './measure.mjs'

const jiti = createJiti(import.meta.url)
const { withScreen } = await jiti.import('../support/camera.ts')

const ROUNDS = 7
const FRAMES = 100
const BAR = 1.1
const body = (sample, output) => `void main() {
  vec4 sum = vec4(0.0);
  for (int tap = -4; tap <= 4; tap++) sum += ${sample}(source, qt_TexCoord0 + vec2(0.004 * float(tap) * sin(time + 9.0 * qt_TexCoord0.y), 0.0));
  ${output} = sum / 9.0 * qt_Opacity;
}`
const TEXT = `varying highp vec2 qt_TexCoord0; uniform sampler2D source; uniform float qt_Opacity, time;\n${body('texture2D', 'gl_FragColor')}`
const BAKED = `#version 440
layout(location = 0) in vec2 qt_TexCoord0;
layout(location = 0) out vec4 result;
layout(std140, binding = 0) uniform buf { mat4 qt_Matrix; float qt_Opacity; float time; };
layout(binding = 1) uniform sampler2D source;
${body('texture', 'result')}`

const app = (shader) => `import QtQuick 2.15
import QtQuick.Window 2.15
Window {
    width: 400; height: 400; visible: true
    property int frames
    property real since
    Text { id: picture; text: "qmlpp"; font.pixelSize: 120; layer.enabled: true; visible: false }
    ShaderEffect { id: effect; anchors.fill: parent; property var source: picture; property real time; fragmentShader: ${JSON.stringify(shader)} }
    onFrameSwapped: Qt.callLater(next)
    function next() {
        if (++frames === 3) console.warn("FIRST", since = Date.now(), String(since))
        if (frames === 3 + ${FRAMES}) { console.warn("FRAME", (Date.now() - since) / ${FRAMES}); Qt.quit() }
        effect.time += 0.1
    }
}`

const root = scratch([
  ['app/Translated.qml', app(TEXT)],
  ['app/Baked.qml', app('wave.frag.qsb')],
  ['wave.frag', BAKED],
])
execute('/usr/lib/qt6/bin/qsb', ['--glsl', '100es,120,150', '-o', 'app/wave.frag.qsb', 'wave.frag'], root)
execute(process.execPath, [COMMAND, '--qt=6.4', '--written-for=5.15', '-o', 'out', 'app'], root)
await withScreen((screen) => {
  Object.assign(process.env, screen, { vblank_mode: '0', QT_QPA_UPDATE_IDLE_TIME: '0' })
  const [frames, starts] = [
    { Translated: [], Baked: [] },
    { Translated: [], Baked: [] },
  ]
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of round % 2 ? ['Translated', 'Baked'] : ['Baked', 'Translated']) {
      // As at an app's first start, Qt has nothing in its cache.
      process.env.XDG_CACHE_HOME = `${root}/cache-${round}-${name}`
      const started = Date.now()
      const { stderr } = execute('/usr/lib/qt6/bin/qml', [`out/app/${name}.qml`], root)
      if (stderr.includes('.qml:')) throw new Error(stderr)
      frames[name].push(Number(/FRAME (\S+)/.exec(stderr)[1]))
      starts[name].push(Number(/FIRST \S+ (\d+)/.exec(stderr)[1]) - started)
    }
  }
  const [own, baked, first, firstBaked] = [frames.Translated, frames.Baked, starts.Translated, starts.Baked].map(median)
  report(
    'a frame with a shader of Qt 5, in Qt 6.4',
    `translated ${ms(own)}, baked ${ms(baked)}`,
    ratio(own / baked),
    `${BAR}x`,
    own / baked <= BAR,
  )
  report('the start of that app', `translated ${ms(first)}, baked ${ms(firstBaked)}`, addedMs(first - firstBaked), '')
})
