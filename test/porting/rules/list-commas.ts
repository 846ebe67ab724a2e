export default {
  topic: 'declarations',
  writtenFor: '6.11',
  target: '6.8',
  before: 'states: [State { name: "open" }, State { name: "shut" },]',
  after: 'states: [State { name: "open" }, State { name: "shut" }]',
  reads: 'states.length',
  prints: '2',
  notes: ['Qt 6.11 takes such a comma, and Qt 6.8 does not. It goes for the releases between them too.'],
}
