import { handlerOf } from '../parse/index.ts'
import { CHANGES, type Change } from './changes.ts'

/** A member or an enum's key that some releases have under another name. */
export interface RenamedMember {
  /** The class that has a member, or the QML type that has a key. */
  of: RegExp
  /** The name in the source, and what a release that lacks it gets. Either may go on into a group. */
  from: string
  to: string
  /** For a newer name. Without it, `from` is a name of Qt 5 that Qt 6 has dropped. */
  cameWith?: Change
}

const WITH_ICON = /Platform(?:Menu|MenuItem|SystemTrayIcon)$/

/** A row covers the member's bindings and handlers, and its uses in scripts. */
export const RENAMED_MEMBERS: readonly RenamedMember[] = [
  { of: /^QQuickText$/, from: 'doLayout', to: 'forceLayout' },
  { of: WITH_ICON, from: 'iconName', to: 'icon.name' },
  { of: WITH_ICON, from: 'iconSource', to: 'icon.source' },
  { of: /^QQuickFontLoader$/, from: 'font.family', to: 'name', cameWith: CHANGES.fontLoaderFont },
  { of: /^QQuickSystemPalette$/, from: 'accent', to: 'highlight', cameWith: CHANGES.systemAccent },
  { of: /^QQuickStackView$/, from: 'pushItem', to: 'push', cameWith: CHANGES.stackViewMethods },
  { of: /^QQuickStackView$/, from: 'pushItems', to: 'push', cameWith: CHANGES.stackViewMethods },
  { of: /^QQuickStackView$/, from: 'popCurrentItem', to: 'pop', cameWith: CHANGES.stackViewMethods },
  { of: /^QQuickStackView$/, from: 'popToItem', to: 'pop', cameWith: CHANGES.stackViewMethods },
  { of: /^QQuickStackView$/, from: 'replaceCurrentItem', to: 'replace', cameWith: CHANGES.stackViewMethods },
  { of: /^Qt$/, from: 'MidButton', to: 'MiddleButton' },
  { of: /^Qt$/, from: 'BackgroundColorRole', to: 'BackgroundRole' },
  { of: /^Qt$/, from: 'TextColorRole', to: 'ForegroundRole' },
  { of: /^Qt$/, from: 'ItemIsTristate', to: 'ItemIsAutoTristate' },
  { of: /^Qt$/, from: 'ImMicroFocus', to: 'ImCursorRectangle' },
  { of: /^Easing$/, from: 'BezierSpline', to: 'Bezier', cameWith: CHANGES.qt6 },
  // The two differ only in how smooth the text is drawn.
  { of: /^Text(?:Edit|Input)?$/, from: 'CurveRendering', to: 'QtRendering', cameWith: CHANGES.curveRendering },
]

/** A type that some releases have under another name, with the members that were renamed along with it. */
export type RenamedType = { from: string; to: string; members?: Record<string, string> }

export const RENAMED_TYPES: readonly RenamedType[] = [
  { from: 'RegExpValidator', to: 'RegularExpressionValidator', members: { regExp: 'regularExpression' } },
  { from: 'RegularExpressionValidator', to: 'RegExpValidator', members: { regularExpression: 'regExp' } },
  { from: 'VisualDataModel', to: 'DelegateModel' },
  { from: 'VisualDataGroup', to: 'DelegateModelGroup' },
  { from: 'VisualItemModel', to: 'ObjectModel' },
  { from: 'ValuesAxis', to: 'ValueAxis' },
  { from: 'BarCategoriesAxis', to: 'BarCategoryAxis' },
  { from: 'WebEngineDownloadItem', to: 'WebEngineDownloadRequest' },
  { from: 'WebEngineDownloadRequest', to: 'WebEngineDownloadItem' },
]

/** A member's name, that of its change signal, and those of the handlers of both. */
export function spellingsOf(member: string): string[] {
  const handler = handlerOf(member)
  return [member, `${member}Changed`, handler, `${handler}Changed`]
}
