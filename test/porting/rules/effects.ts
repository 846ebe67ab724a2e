export default {
  topic: 'types',
  writtenFor: '6.8',
  target: '6.4',
  before: `
    import QtQuick
    import QtQuick.Effects
    MultiEffect {
        shadowEnabled: true
    }`,
  after: `
    import QtQuick
    import "qmlpp-stand-ins/Effects"
    MultiEffect {
        shadowEnabled: true
    }`,
  reads: 'shadowEnabled, shadowBlur, blurMax',
  prints: 'true 1 32',
  notes: [
    '`MultiEffect` has a stand-in before Qt 6.5. It takes no shaders of your own.',
    '`RectangularShadow` has a stand-in before Qt 6.9. It has no `material`.',
    'In Qt 6 both need Qt5Compat. There `MultiEffect` needs Qt 6.1 or later, and `RectangularShadow` 6.4 or later.',
    'From Qt 6.4 on, both need [a cache folder](stand-ins.md#where-they-differ) that the app can write to.',
  ],
}
