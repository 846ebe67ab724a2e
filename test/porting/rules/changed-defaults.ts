export default {
  topic: 'values',
  writtenFor: '5.15',
  target: '6.4',
  imports: ['QtQuick.Controls 2.15'],
  before: 'TextField { id: search }',
  after: 'TextField { selectByMouse: false; id: search }',
  reads: 'search.selectByMouse',
  prints: 'false',
  isSilentWhenOff: true,
  notes: [
    '`selectByMouse` of `TextField`, `TextArea`, `TextInput` and `TextEdit` is true from Qt 6.4.',
    '`Dialog.focus` is true from Qt 6.4.',
    '`GradientStop.position` has no sure default in Qt 6.0 to 6.10, and is set to 0 there.',
  ],
}
