import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { lacksCamera, takePictures } from '../../support/camera.ts'
import { difference } from '../../support/picture.ts'
import { createProject } from '../../support/project.ts'
import { everyQt, QTS } from '../../support/qt.ts'
import { buildApp, createApp } from '../../support/run-case.ts'

const [QT5, QT64] = QTS
const TOLERANCE = { cell: 2, threshold: 12 }

const scene = (body) => `import QtQuick 2.15
Rectangle { width: 96; height: 96; color: "white"
  Rectangle { id: stripes; width: 96; height: 96; visible: false; layer.enabled: true; color: "navy"
    Rectangle { width: 40; height: 70; color: "gold" } }
  Rectangle { id: dot; width: 96; height: 96; visible: false; layer.enabled: true; color: "red"; radius: 48 }
  ${body}
}`
const effect = (members) =>
  scene(`ShaderEffect { id: effect; anchors.fill: parent; property var source: stripes\n${members} }`)
const HEAD = 'varying highp vec2 qt_TexCoord0; uniform lowp float qt_Opacity; uniform sampler2D source;'
const swapped = (order) =>
  `${HEAD}\nvoid main() { gl_FragColor = texture2D(source, qt_TexCoord0).${order} * qt_Opacity; }`

const SCENES = {
  Plain: effect(`opacity: 0.5; fragmentShader: "${swapped('bgra')}"`),
  Uniforms:
    effect(`property color tint: "teal"; property point at: Qt.point(0.3, 0.6); property real reach; property int steps: 3
    property bool isOn: true; property vector3d mix3: Qt.vector3d(1, 0.5, 0); property matrix4x4 turn: Qt.matrix4x4(0,1,0,0, 1,0,0,0, 0,0,1,0, 0,0,0,1)
    property var mask: dot
    NumberAnimation on reach { to: 0.4; duration: 30 }
    fragmentShader: \`${HEAD}
      uniform lowp vec4 tint; uniform vec2 at; uniform mediump float reach, unused; uniform int steps; uniform bool isOn; /* uniform float gone; */
      uniform vec3 mix3; uniform mat4 turn; uniform lowp sampler2D mask;
      float round(in float sample) { return floor(sample + 0.5); }
      void main() {
        vec4 texture = texture2D(source, (turn * vec4(qt_TexCoord0, 0, 1)).xy) * texture2D(mask, qt_TexCoord0).a;
        if (isOn && distance(at, qt_TexCoord0) < reach) texture = tint * round(float(steps) / 4.0);
        gl_FragData[0] = vec4(texture.rgb * mix3, texture.a); }\``),
  VertexAlone: effect(`mesh: GridMesh { resolution: Qt.size(8, 8) } property real bend: 12
    vertexShader: "uniform highp mat4 qt_Matrix; uniform float bend; attribute vec4 qt_Vertex; attribute vec2 qt_MultiTexCoord0; varying vec2 qt_TexCoord0;
      void main() { qt_TexCoord0 = qt_MultiTexCoord0; gl_Position = qt_Matrix * (qt_Vertex + vec4(bend * sin(qt_Vertex.y / 15.0), 0, 0, 0)); }"`),
  BothStages: effect(`property real shift: 0.1
    vertexShader: "uniform mat4 qt_Matrix; uniform float shift; attribute vec4 qt_Vertex; attribute vec2 qt_MultiTexCoord0; varying vec2 taps[2]; varying float fade;
      void main() { taps[0] = qt_MultiTexCoord0 - shift; taps[1] = qt_MultiTexCoord0 + shift; fade = qt_MultiTexCoord0.x; gl_Position = qt_Matrix * qt_Vertex; }"
    fragmentShader: "varying float fade; varying vec2 taps[2]; uniform sampler2D source; uniform float shift;
      void main() { gl_FragColor = mix(texture2D(source, taps[0]), texture2D(source, taps[1]), fade - shift); }"`),
  Joined: effect(`property real level: 0.8; fragmentShader: Header.text + "#define INVERT 2\\n" + body
    property string body: "#if defined(INVERT) && (INVERT > 1)\\nuniform REAL level;\\n#else\\nuniform vec2 level;\\n#endif
      void main() { gl_FragColor = vec4(level - texture2D(source, qt_TexCoord0).rgb, 1.0); }"`).replace(
    '\n',
    '\nimport "."\n',
  ),
  Version150: effect(`vertexShader: "#version 150
      in vec4 qt_Vertex; in vec2 qt_MultiTexCoord0; uniform mat4 qt_Matrix; out vec2 uv;
      void main() { uv = qt_MultiTexCoord0; gl_Position = qt_Matrix * qt_Vertex; }"
    fragmentShader: "#version 150
      in vec2 uv; out vec4 result; uniform sampler2D source;
      void main() { result = texture(source, uv.yx).grba; }"`),
  TakenNames:
    effect(`property var texture: dot; property real sample; property bool active: true; Component.onCompleted: sample = 0.5
    fragmentShader: "${HEAD} uniform sampler2D texture; uniform float sample; uniform bool active;
      void main() { gl_FragColor = active ? mix(texture2D(source, qt_TexCoord0), texture2D(texture, qt_TexCoord0), sample) : vec4(0.0); }"`),
  OldByMacros:
    effect(`fragmentShader: "#define texture texture2D\\n#define GIVEN varying\\nGIVEN vec2 qt_TexCoord0; lowp uniform sampler2D source;
      void main() { highp bool isLeft = qt_TexCoord0.x < 0.5; gl_FragColor = texture(source, qt_TexCoord0).bgra * float(isLeft); }"`),
  NewByMacros:
    effect(`vertexShader: "#version 130\\nin vec4 qt_Vertex; in vec2 qt_MultiTexCoord0; uniform mat4 qt_Matrix; out vec2 uv;
      void main() { uv = qt_MultiTexCoord0; gl_Position = qt_Matrix * qt_Vertex; }"
    fragmentShader: "#version 130\\n#define varying in\\n#define gl_FragColor result\\n#define lowp\\nout vec4 result; varying vec2 uv; uniform sampler2D source;
      void main() { lowp vec4 sample = texture(source, uv); gl_FragColor = sample.gbra; }"`),
  ByLanguage: effect(`fragmentShader: GraphicsInfo.shaderType === GraphicsInfo.GLSL ? "${swapped('bgra')}" : ""`),
  Layer: scene(
    `Rectangle { width: 60; height: 60; color: "orange"; layer.enabled: true; layer.effect: ShaderEffect { fragmentShader: "${swapped('bgra')}" } }`,
  ),
  Assigned: effect(
    `fragmentShader: "${swapped('rrra')}"\nTimer { interval: 20; running: true; onTriggered: effect.fragmentShader = String(effect.fragmentShader).replace("rrra", "gbra") }`,
  ),
  OwnType: scene('Base { anchors.fill: parent; source: stripes; fragmentShader: Qt.resolvedUrl("shaders/swap.frag") }'),
  Selected: effect('property string name: "chosen.frag"; fragmentShader: Qt.resolvedUrl("shaders/" + name)'),
}
const FILES = {
  ...Object.fromEntries(Object.entries(SCENES).map(([name, text]) => [`${name}.qml`, text])),
  'Unshaded.qml': effect(''),
  'Base.qml': 'import QtQuick 2.15\nShaderEffect { property var source }',
  qmldir: 'singleton Header 1.0 Header.qml\n',
  'Header.qml': `pragma Singleton\nimport QtQuick 2.15\nQtObject { property string text: "#ifdef GL_ES\\nprecision mediump float;\\n#endif\\n#define REAL highp float\\n${HEAD}\\n" }`,
  'shaders/swap.frag': swapped('gbra').replace('\n', '\r\n'),
  'shaders/chosen.frag': swapped('rgba'),
  'shaders/+unix/chosen.frag': swapped('brga'),
}

const shareOf = (a, b) => difference(a.picture, b.picture, TOLERANCE).share
const shoot = (qt, project, folder, names, options) =>
  takePictures(
    qt,
    names.map((name) => project.path(`${folder}/${name}.qml`)),
    {
      milliseconds: 200,
      env: { XDG_CACHE_HOME: project.path('cache'), QMLPP_QT_ROOTS: join(everyQt().at(-1).root, '..') },
      ...options,
    },
  )

describe.skipIf(lacksCamera()).each(everyQt().slice(1))("Qt 5's shaders, built for Qt $version,", (qt) => {
  test('draw what they draw in Qt 5', async () => {
    const project = createApp(FILES)
    const names = Object.keys(SCENES)
    expect(buildApp(project, qt.version, '--written-for', '5.15')).toEqual([])
    const [unshaded, ...atHome] = await shoot(QT5, project, 'app', ['Unshaded', ...names])
    const built = await shoot(qt, project, 'out/app', names)
    const results = names.map((name, index) => [
      name,
      {
        isShaded: shareOf(unshaded, atHome[index]) > 0.1,
        isSame: shareOf(atHome[index], built[index]) < 0.005,
        log: built[index].log,
      },
    ])
    expect(Object.fromEntries(results)).toEqual(
      Object.fromEntries(names.map((name) => [name, { isShaded: true, isSame: true, log: [] }])),
    )
  })

  const examples = QT5.lib('examples/quick')
  test.runIf(examples && existsSync(join(examples, 'shadereffects')))(
    "draw Qt 5's own example as Qt 5 does",
    async () => {
      const project = createProject().copy(join(examples, 'shadereffects'), 'app')
      // The example has a compiled form of each shader too, and finds them all in its resources.
      for (const folder of ['+qsb', 'rhi']) rmSync(project.path(`app/content/shaders/${folder}`), { recursive: true })
      project.write({
        'app/shadereffects.qml': project
          .read('app/shadereffects.qml')
          .replace(/"qrc:shadereffects\/(.*?)"/g, 'Qt.resolvedUrl("$1")'),
      })
      expect(
        buildApp(project, qt.version, '--written-for', '5.15').filter((each) => !each.includes('stray-file')),
      ).toEqual([])
      const [[atHome], [built]] = [
        await shoot(QT5, project, 'app', ['shadereffects'], { evenLines: true }),
        await shoot(qt, project, 'out/app', ['shadereffects'], { evenLines: true }),
      ]
      expect(built.log).toEqual([])
      expect(difference(atHome.picture, built.picture, { cell: 8, threshold: 32 }).share).toBeLessThan(0.01)
    },
  )
})

describe('A shader that cannot be translated', () => {
  test.each([
    ['"void main() { gl_FragColor = gl_Color; }"', 'its compiler has no "gl_Color"'],
    ['"void main() { gl_FragColor = vec4(1.0; }"', 'its brackets "()" do not match'],
    ['"qrc:/gone.frag"', 'its file was not found'],
  ])('draws a warning at its line: %s', (shader, message) => {
    const project = createApp({ 'Main.qml': `import QtQuick 2.15\nShaderEffect {\n  fragmentShader: ${shader}\n}` })
    const { stderr } = project.qmlpp('--qt=6.4', '--written-for=5.15', '-o', 'out', 'app')
    expect(stderr).toMatch(/^app\/Main.qml:3:3: warning/)
    expect(stderr).toContain(message)
  })

  test.skipIf(lacksCamera())('is named in the log, where only the run shows it', async () => {
    const project = createApp({
      'Main.qml': effect(
        'property string call: "nothing()"\nfragmentShader: "void main() { gl_FragColor = " + call + "; }"',
      ),
    })
    expect(buildApp(project, '6.4', '--written-for', '5.15')).toEqual([])
    const [{ log }] = await shoot(QT64, project, 'out/app', ['Main'])
    expect(log.join('\n')).toMatch(/nothing[\s\S]*Main.qml:8: The shader of this ShaderEffect does not compile/)
  })
})

test.each([
  'fragmentShader: "wave.frag.qsb"',
  'fragmentShader: "wave.frag"',
  '//fragmentShader: "wave.frag.qsb" //@Qt6\nfragmentShader: "void main() {}" //@Qt5\n',
])('an effect that has a compiled shader for Qt 6 stays as it is: %s', (members) => {
  const project = createApp({
    'Main.qml': `import QtQuick 2.15\nShaderEffect {\n${members} }`,
    'wave.frag': 'layout(binding = 1) uniform sampler2D source; void main() {}',
  })
  expect([buildApp(project, '6.4', '--written-for', '5.15'), project.list('out')]).toEqual([
    [],
    ['app/Main.qml', 'app/wave.frag'],
  ])
})
