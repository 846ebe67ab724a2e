export default {
  topic: 'scripts',
  writtenFor: '5.15',
  target: '6.4',
  before: 'function show(day) { return Qt.formatDate(day, Qt.DefaultLocaleShortDate) }',
  after:
    'function show(day) { var _v1; return Qt.formatDate((_v1 = day, _v1 instanceof Date ? _v1 : new Date(typeof _v1 === "string" && !isNaN(Date.parse(_v1)) ? Qt.formatDateTime(_v1, "yyyy-MM-ddThh:mm:ss.zzz") : NaN)), Qt.locale(), Locale.ShortFormat) }',
  reads: 'JSON.stringify(show(undefined)), show(new Date(2024, 2, 5))',
  prints: '"" 5 Mar 2024',
  notes: [
    'This covers `Qt.formatDate()`, `Qt.formatTime()` and `Qt.formatDateTime()`.',
    'Qt 5 writes the names of days and months in the language of the user, and Qt 6 in English.',
    'For a value that is no date, Qt 5 gives `""`, and Qt 6 throws.',
    'Qt 6 reads a text such as `"13:45"` as a time, and Qt 5 gives `""` for it.',
    'In Qt 6, `Qt.DefaultLocaleLongDate` and the other such keys become `Qt.locale()` and a format of `Locale`.',
  ],
}
