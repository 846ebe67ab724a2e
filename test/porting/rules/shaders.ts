export default {
  topic: 'checks',
  writtenFor: '6.8',
  target: '5.15',
  before: 'ShaderEffect { fragmentShader: "wave.frag.qsb" }',
  warnsAt: 1,
  untried: 'The software renderer of the tests runs no shaders.',
  notes: ['From Qt 6.4 on, the source of a shader gets [a stand-in](#glsl-shaders) in place of this warning.'],
}
