export default {
  topic: 'scripts',
  writtenFor: '5.15',
  target: '6.8',
  before: `
    signal moved(int from, int to)
    onMoved: x = to`,
  after: `
    signal moved(int from, int to)
    onMoved: function (from, to) { x = to }`,
  does: 'moved(1, 4)',
  reads: 'x',
  prints: '4',
  notice: 'is not declared',
  isSilentWhenOff: true,
  notes: [
    'This needs `writtenFor`. The parameters get the names that Qt 5 gives them, and `this` stays the same object.',
    'A signal of a C++ type is known only if `importPaths` describes it. A handler that declares a variable with the name of a parameter, or uses `eval` or `arguments`, stays as it is.',
  ],
}
