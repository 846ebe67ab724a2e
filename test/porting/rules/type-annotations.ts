export default {
  topic: 'declarations',
  writtenFor: '6.8',
  target: '5.15',
  before: `
    property int count: 3
    function reset(): void { count = 0 }`,
  after: `
    property int count: 3
    function reset() { count = 0 }`,
  does: 'reset()',
  reads: 'count',
  prints: '0',
  notes: [
    'Before Qt 5.14, every annotation is removed, and `name: type` in a signal becomes `type name`.',
    '`: void` is removed before Qt 6.2.3. `: var` is removed before 6.2.5, and in 6.3.0 and 6.3.1.',
    'A target with no patch level, such as `6.2`, counts as 6.2.0.',
    'Those of a function within a script, as in `onMoved: function (by: int) {}`, are removed before Qt 6.11.',
    'A list as the parameter of a signal becomes `var` before Qt 6.8.',
  ],
}
