import type { ModuleName } from '@qmlpp/core'
import { isHandler, signalOf } from '../parse/index.ts'

/** Whether an import is one of the first Qt Quick Controls, which ended with Qt 5. */
export function isControls1({ module, version }: ModuleName): boolean {
  return module === 'QtQuick.Controls' && /^1(?:\.|$)/.test(version)
}

const IN_CONTENT = 'a "contentItem" of your own'
const OF_TABLES: Record<string, string> = {
  activated: 'the "clicked" of an ItemDelegate',
  alternatingRowColors: '"alternatingRows"',
  clicked: 'the "clicked" of an ItemDelegate',
  columnCount: '"columns"',
  currentIndex: '"selectionModel.currentIndex"',
  doubleClicked: 'the "doubleClicked" of an ItemDelegate',
  headerDelegate: 'the "delegate" of a HorizontalHeaderView',
  headerVisible: 'a HorizontalHeaderView',
  indexAt: '"cellAtPosition()"',
  itemDelegate: '"delegate"',
  pressAndHold: 'the "pressAndHold" of an ItemDelegate',
  resizeColumnsToContents: '"forceLayout()"',
  rowAt: '"cellAtPosition()"',
  rowCount: '"rows"',
  rowDelegate: '"delegate"',
  selection: '"selectionModel"',
}

/** What does the job in Controls 2: by a type's name, by `Type.member`, or by a member's name alone. */
const COUNTERPARTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Calendar: 'MonthGrid with DayOfWeekRow',
    ExclusiveGroup: 'ButtonGroup, or ActionGroup for actions',
    MenuItemType: '"instanceof MenuItem"',
    SelectionMode: 'the "selectionBehavior" of TableView',
    Stack: 'the attached StackView',
    StackViewDelegate: 'the "pushEnter", "pushExit", "popEnter" and "popExit" of StackView',
    StackViewTransition: 'Transition',
    StatusBar: 'a ToolBar as the "footer"',
    Tab: 'a TabButton, and a child of the StackLayout',
    TabView: 'TabBar with a StackLayout',
    TableView: 'the TableView of QtQuick, with a HorizontalHeaderView',
    TableViewColumn: 'the TableModelColumn of a TableModel, with "columnWidthProvider"',
    TreeView: 'the TreeView of QtQuick, with a TreeViewDelegate',

    ...Object.fromEntries(
      ['TableView', 'TreeView'].flatMap((type) =>
        Object.entries(OF_TABLES).map(([name, text]) => [`${type}.${name}`, text]),
      ),
    ),
    'ApplicationWindow.style': '"background"',
    'GroupBox.checkable': 'a CheckBox as the "label"',
    'GroupBox.checked': 'a CheckBox as the "label"',
    'GroupBox.flat': '"background: null"',
    'Menu.items': '"count" with "itemAt()"',
    'Menu.clear': '"takeItem()"',
    'MenuItem.shortcut': 'an "action" with a "shortcut"',
    'MenuItem.trigger': '"triggered()"',
    'ProgressBar.orientation': '"rotation"',
    'ProgressBar.setValue': '"value"',
    'SpinBox.editingFinished': '"valueModified"',
    'SpinBox.horizontalAlignment': IN_CONTENT,
    'SpinBox.selectByMouse': IN_CONTENT,
    'StackView.delegate': '"pushEnter", "pushExit", "popEnter" and "popExit"',

    activeFocusOnPress: '"focusPolicy"',
    addSeparator: '"addItem()" with a MenuSeparator',
    backgroundVisible: '"background"',
    checkedState: '"checkState"',
    decimals: '"textFromValue" and "valueFromText", or DoubleSpinBox from Qt 6.11',
    exclusiveGroup: '"ButtonGroup.group", or "ActionGroup.group" on an Action',
    flickableItem: '"contentItem"',
    frameVisible: '"background"',
    handleDelegate: '"handle"',
    horizontalScrollBarPolicy: '"ScrollBar.horizontal.policy"',
    iconName: '"icon.name"',
    iconSource: '"icon.source"',
    insertSeparator: '"insertItem()" with a MenuSeparator',
    isDefault: '"highlighted"',
    maximumValue: '"to"',
    menu: 'a Menu that you open yourself',
    minimumValue: '"from"',
    partiallyCheckedEnabled: '"tristate"',
    prefix: '"textFromValue"',
    statusBar: '"footer"',
    style: '"background" and "contentItem"',
    suffix: '"textFromValue"',
    textColor: '"color"',
    tickmarksEnabled: 'a "background" of your own',
    toolBar: '"header"',
    tooltip: '"ToolTip.text" with "ToolTip.visible"',
    updateValueWhileDragging: '"live"',
    verticalScrollBarPolicy: '"ScrollBar.vertical.policy"',
    viewport: '"availableWidth" and "availableHeight"',
  }),
)

/** For a name such as `TabView`, `Slider.minimumValue` or `Slider.onMinimumValueChanged`. */
export function counterpartOf(name: string): string | undefined {
  const [type, written] = name.split('.') as [string, string?]
  if (written === undefined) return COUNTERPARTS.get(type)
  const member = (isHandler(written) ? signalOf(written) : written).replace(/Changed$/, '')
  // Only the name of Calendar is left in Controls 2, as that of a singleton.
  return (
    COUNTERPARTS.get(`${type}.${member}`) ?? COUNTERPARTS.get(type === 'Calendar' || type === 'Stack' ? type : member)
  )
}
