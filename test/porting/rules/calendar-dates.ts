export default {
  topic: 'scripts',
  writtenFor: '6.11',
  target: '6.8',
  imports: ['QtQuick.Controls'],
  before: `
    MonthGrid {
        id: march; month: 2; year: 2024; locale: Qt.locale("en_US")
        delegate: Text { text: model.date.getDate() }
    }`,
  after: `
    MonthGrid {
        id: march; month: 2; year: 2024; locale: Qt.locale("en_US")
        delegate: Text { text: { var _v1; return (_v1 = model.date, _v1 % 864e5 === 0 ? new Date(_v1.getUTCFullYear(), _v1.getUTCMonth(), _v1.getUTCDate()) : _v1).getDate() } }
    }`,
  env: { TZ: 'America/New_York' },
  reads: 'march.contentItem.children[5].text',
  prints: '1',
  notes: [
    'West of Greenwich, midnight in Greenwich falls on the day before.',
    "It covers `clicked`, `pressed`, `released` and `pressAndHold`, and the `date` in a delegate that is written in the grid's file.",
    'Code that is written for Qt 6.9 or 6.10 is left alone, as it is not known which kind those give.',
  ],
}
