export default {
  topic: 'checks',
  writtenFor: '6.11',
  target: '6.8',
  before: 'property string token: String(Qt.btoa([104, 105]))',
  warnsAt: 1,
  reads: 'token',
  prints: 'aGk=',
}
