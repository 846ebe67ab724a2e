// Reads the items that have probes out of the app's windows. `src/scene.ts` describes the result.

/** Every place in the sources that was met, by the name of its probe. */
export const sites = {}

const kinds = {}
const NOTHING = [0, 0, 0, 0]

export function isAlive(object) {
  return Boolean(object) && object.objectName !== undefined
}

export function isWindow(object) {
  return object.visibility !== undefined && object.contentItem !== undefined && object.screen !== undefined
}

export function isPopup(object) {
  return object.closePolicy !== undefined && object.modal !== undefined
}

/** An ApplicationWindow has its bars and its popups outside its `contentItem`. */
export function rootOf(window) {
  let root = window.contentItem
  while (root.parent) root = root.parent
  return root
}

export function isRootOf(object, file) {
  const chain = kindOf(object).chain.map((name) => sites[name])
  return chain.length > 0 && chain[chain.length - 1].file === file && chain[chain.length - 1].isRoot === true
}

/** Whether a root item has a width or a height that does not come from its window. A page is meant to be given one. */
export function hasSize(item, name) {
  const bases = kindOf(item).chain.map((each) => sites[each].binds[name])
  if (bases.includes('own')) return item[name] > 0
  // Some releases make a window with no size 160 by 160, and one that lacks only one side 1 long there.
  const isOfWindow = item[name] <= 1 || (item.width === 160 && item.height === 160)
  return !isOfWindow && (item.footer === undefined || bases.some(Boolean))
}

/** An object with a probe has a class of its own, so what its class tells is worked out once. */
function kindOf(object) {
  const [, name] = /^(\w+)\(0x/.exec(String(object)) || []
  if (name && kinds[name]) return kinds[name]
  const has = {}
  for (const key in object) has[key] = true
  // The type's own probe comes first, and that of its use last.
  const chain = Object.keys(has).filter((key) => /^qmlpp_\w+_\d+_\d+$/.test(key))
  for (const key of chain) sites[key] = JSON.parse(object[key])
  const isView = has.contentX && (has.cacheBuffer || has.reuseItems)
  const kind = {
    chain,
    isView,
    isText: has.contentWidth && has.horizontalAlignment && has.font && has.text,
    isControl: has.hoverEnabled && has.font && has.background && has.locale,
    isButton: (has.clicked && has.checkable) || (has.activated && has.displayText),
    isMouseArea: has.containsMouse && has.acceptedButtons,
    hasCount: has.count && has.model && has.delegate && !has.displayText,
    isLoader: has.sourceComponent && has.asynchronous && has.active,
    flows: has.flow || has.pathItemCount,
    paints:
      has.color ||
      has.background ||
      has.paintedWidth ||
      has.canvasSize ||
      has.fragmentShader ||
      has.rendererType ||
      has.contentsScale ||
      (has.source && !has.sourceComponent),
  }
  kind.isControl = kind.isControl || (has.placeholderText && has.background) || has.closePolicy
  if (name) kinds[name] = kind
  return kind
}

function intersect(a, b) {
  const left = Math.max(a[0], b[0])
  const top = Math.max(a[1], b[1])
  const width = Math.min(a[0] + a[2], b[0] + b[2]) - left
  const height = Math.min(a[1] + a[3], b[1] + b[3]) - top
  return width > 0 && height > 0 ? [left, top, width, height].map(Math.round) : NOTHING
}

function boxOf(item, x, y, width, height) {
  const box = item.mapToItem(null, x, y, width, height)
  return [box.x, box.y, box.width, box.height]
}

/** Where the letters are, which may be a small part of the item. */
function lettersOf(item) {
  const free = (room, size, isLast, isCentred) => (room - size) * (isLast ? 1 : isCentred ? 0.5 : 0)
  const [left, top] = [item.leftPadding || 0, item.topPadding || 0]
  const across = item.effectiveHorizontalAlignment
  const x = left + free(item.width - left - (item.rightPadding || 0), item.contentWidth, across === 2, across === 4)
  const down = item.verticalAlignment
  const y = top + free(item.height - top - (item.bottomPadding || 0), item.contentHeight, down === 64, down === 128)
  return boxOf(item, x, y, item.contentWidth, item.contentHeight)
}

function takesClicks(item, kind) {
  if (kind.isButton || (kind.isMouseArea && item.acceptedButtons & 1)) return true
  for (let index = 0; index < item.resources.length; index++) {
    const each = item.resources[index]
    if (each && each.tapCount !== undefined && each.enabled) return true
  }
  return false
}

const round = (number) => (Number.isFinite(number) ? Math.round(number * 10) / 10 : 0)

export function read(windows, popups) {
  const scene = { nodes: [], texts: [], clickables: [], hasControls: false }
  const open = popups.filter((popup) => isAlive(popup) && popup.visible && popup.contentItem)
  const popupItems = open.map((popup) => popup.contentItem.parent)
  const top = { index: -1, key: '', counts: {}, item: null }

  /** `object` is what has the probe: the item itself, or the window or the popup that it stands for. */
  function addNode(object, item, kind, parent, place) {
    const site = kind.chain[kind.chain.length - 1]
    parent.counts[site] = (parent.counts[site] || 0) + 1
    const origin = item.mapToItem(parent.item, 0, 0)
    const sized = isWindow(object) ? object : item
    const node = {
      parent: parent.index,
      sites: kind.chain,
      window: place.window,
      size: [sized.width, sized.height].map(round),
      implicit: [item.implicitWidth, item.implicitHeight].map(round),
      at: [origin.x, origin.y].map(round),
      box: place.box,
      opacity: item.visible ? round(item.opacity) : 0,
    }
    if (typeof object.text === 'string') node.text = object.text.slice(0, 2000)
    else if (typeof object.displayText === 'string') node.text = object.displayText
    if (kind.paints && object.color && object.color.a !== undefined) node.color = String(object.color)
    if (kind.isText) node.lines = object.lineCount || 1
    if (kind.hasCount || kind.isLoader) node.count = kind.isLoader ? Number(Boolean(object.item)) : object.count
    for (const flag of ['paints', 'isControl', 'isView', 'flows']) if (kind[flag]) node[flag] = true
    scene.nodes.push(node)
    return {
      index: scene.nodes.length - 1,
      key: `${parent.key}/${site}#${parent.counts[site]}`,
      counts: {},
      item,
      site,
    }
  }

  function visit(item, object, above, window, clip, popup) {
    const kind = kindOf(object)
    const isShown = item.visible && item.opacity > 0.01
    const whole = isShown ? boxOf(item, 0, 0, item.width, item.height) : NOTHING
    const box = intersect(whole, clip)
    const parent = kind.chain.length > 0 ? addNode(object, item, kind, above, { window, box }) : above
    if (!isShown) return
    scene.hasControls = scene.hasControls || kind.isControl || (object !== item && isPopup(object))
    if (kind.isText && item.text !== '') scene.texts.push([window].concat(intersect(lettersOf(item), clip)))
    if (parent !== above && box[2] > 3 && box[3] > 3 && item.enabled && takesClicks(item, kind)) {
      const [x, y] = [box[0] + box[2] / 2, box[1] + box[3] / 2]
      const isCovered = open.length > 0 && !popup && open.some((each) => each.modal || each.focus)
      scene.clickables.push({ key: parent.key, site: parent.site, window: windows[window], x, y, isCovered })
    }

    const inner = item.clip ? box : clip
    for (const child of childrenOf(item, above.view === item && above.item)) {
      const owner = open[popupItems.indexOf(child)]
      if (kind.isView) parent.view = item.contentItem
      visit(child, owner || child, parent, window, inner, popup || owner)
    }
  }

  for (const [index, window] of windows.entries())
    visit(rootOf(window), window, top, index, [0, 0, window.width, window.height], undefined)
  return scene
}

/** A view makes delegates beyond its edges, and in any order. So only those in sight count, from the top down. */
function childrenOf(item, view) {
  const children = []
  for (let index = 0; index < item.children.length; index++) children.push(item.children[index])
  if (!view) return children
  const isInSight = ({ x, y, width, height }) =>
    x + width >= -item.x && x < view.width - item.x && y + height >= -item.y && y < view.height - item.y
  return children
    .filter(isInSight)
    .map((child, index) => ({ child, index, x: child.x, y: child.y }))
    .sort((a, b) => a.y - b.y || a.x - b.x || a.index - b.index)
    .map(({ child }) => child)
}
