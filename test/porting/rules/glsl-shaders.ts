export default {
  topic: 'types',
  writtenFor: '5.15',
  target: '6.4',
  before: 'ShaderEffect { fragmentShader: "void main() { gl_FragColor = vec4(1.0); }" }',
  after:
    'QmlppShaders.GlslEffect { qmlppFile: Qt.resolvedUrl("Main.qml"); qmlppLine: 3; fragmentShader: "void main() { gl_FragColor = vec4(1.0); }" }',
  untried: 'The software renderer of these examples runs no shaders. Tests of their own compare the pictures.',
  notes: ['[Shaders of Qt 5](stand-ins.md#shaders-of-qt-5) says what is translated, and what that costs.'],
}
