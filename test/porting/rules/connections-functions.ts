export default {
  topic: 'scripts',
  writtenFor: '5.15',
  target: '6.8',
  before: `
    QtObject { id: store; signal added(int count) }
    Connections { target: store; onAdded: box.x = count }`,
  after: `
    QtObject { id: store; signal added(int count) }
    Connections { target: store; function onAdded(count) { box.x = count } }`,
  does: 'store.added(4)',
  around: 'Item { id: box }',
  reads: 'box.x',
  prints: '4',
  notice: 'Implicitly defined onFoo',
  fallback: 'signal-parameters',
  isSilentWhenOff: true,
  notes: [
    'This needs `writtenFor`. Qt ignores the functions of a `Connections` that has one handler in the old form, so all are ported or none.',
    'Where the type of `target` is not known, as for a context property, any unknown name in a handler could be a parameter. Such a `Connections` stays as it is.',
  ],
}
