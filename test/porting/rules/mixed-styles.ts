export default {
  topic: 'checks',
  writtenFor: '6.8',
  target: '5.15',
  before: `
    import QtQuick
    import QtQuick.Controls.Material as Mat
    import QtQuick.Controls.Fusion as Fus
    Item {
        Mat.Switch { id: large }
        Fus.Switch { id: small }
    }`,
  warnsAt: 6,
  reads: 'large.height > small.height',
  prints: 'true',
  repeatsLine: 6,
}
