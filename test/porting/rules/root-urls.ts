export default {
  topic: 'values',
  writtenFor: '6.8',
  target: '5.15',
  before: 'property url start: "file:///tmp"',
  after: 'property url start: String("file:///tmp")',
  reads: 'start',
  prints: 'file:///tmp',
}
