export default {
  topic: 'members',
  writtenFor: '6.11',
  target: '6.8',
  before: `
    import QtQuick
    import QtQuick.Controls
    Pane {
        id: page
        width: 200; height: 200
        ContextMenu.menu: Menu { id: actions; MenuItem { text: "Copy" } }
    }`,
  after: `
    import QtQuick
    import "qmlpp-stand-ins/ContextMenu" as QmlppContextMenu; import QtQuick.Controls
    Pane { readonly property var qmlppMenus: QmlppContextMenu.ContextMenus.watch(this);
        id: page
        width: 200; height: 200
        property var qmlppContextMenu: Menu { id: actions; MenuItem { text: "Copy" } }
    }`,
  does: 'Qt.createQmlObject("import QtTest; TestEvent {}", page).mouseClick(page, 9, 9, Qt.RightButton, 0, -1)',
  until: 'actions.visible',
  reads: 'actions.visible',
  prints: 'true',
  notes: [
    'The stand-in answers only the right mouse button. It adds one empty item to each window, which watches for that button.',
    'A `TextField` or a `TextArea` gets no menu by default, as it does from Qt 6.9 on.',
  ],
}
