export default {
  topic: 'members',
  writtenFor: '5.15',
  target: '6.4',
  imports: ['QtQuick.Controls 2.15'],
  before: `
    TabBar { id: tabs; TabButton {} TabButton {} }
    function closeFirst() { tabs.removeItem(0) }`,
  after: `
    TabBar { id: tabs; TabButton {} TabButton {} }
    function closeFirst() { tabs.takeItem(0) }`,
  does: 'closeFirst()',
  reads: 'tabs.count',
  prints: '1',
  notes: ['Where the text does not show that the argument is a number, the call looks as it runs.'],
}
