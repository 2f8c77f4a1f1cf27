import { layerAround } from '@/lib/layer-stack'

/** The z-index of every layer. Other libraries use it too, so the last to open is on top. */
const layerLevel = 50

/** Messages, which belong above a layer whoever shows them. */
const message = '[data-above-layers], [aria-live], [role=alert], [role=status], [role=tooltip]'

const levelOf = (element: Element): number => Number(getComputedStyle(element).zIndex) || 0

/** A toaster is a message, holds only messages, or is empty while it waits for one. */
function isToaster(element: Element): boolean {
  const children = Array.from(element.children)
  return (
    !!element.closest(message) ||
    (children.length > 0 && children.every((child) => child.matches(message))) ||
    (!element.clientHeight && !element.textContent?.trim())
  )
}

/** What would paint over a layer, among the first `limit` elements, the shallowest first. */
function findHigh(roots: ArrayLike<Node>, limit = Infinity): HTMLElement[] {
  const queue = Array.from(roots)
  const high: HTMLElement[] = []
  for (const element of queue) {
    if (!(element instanceof HTMLElement)) continue
    const { display, position, zIndex } = getComputedStyle(element)
    if (display === 'none') continue
    if (Number(zIndex) > layerLevel && !isToaster(element)) high.push(element)

    // Nothing inside a stacking context rises above it.
    if (queue.length > limit || (zIndex !== 'auto' && position !== 'static')) continue
    for (const children of [element.children, element.shadowRoot?.children ?? []])
      for (const child of Array.from(children)) queue.push(child)
  }
  return high
}

/** Overrides an element's z-index, and gives the function that undoes it. */
function setLevel(element: HTMLElement, zIndex: number): () => void {
  // An animation leaves the markup alone, outlasts a render and starts no transition.
  const animation = element.animate({ zIndex: [zIndex, zIndex] }, { fill: 'forwards' })
  if (levelOf(element) === zIndex) return () => animation.cancel()

  // It loses to `!important`.
  animation.cancel()
  const { style } = element
  const [value, priority] = [style.zIndex, style.getPropertyPriority('z-index')]
  style.setProperty('z-index', `${zIndex}`, 'important')
  return () => {
    if (style.zIndex === `${zIndex}`) style.setProperty('z-index', value, priority)
    if (element.getAttribute('style') === '') element.removeAttribute('style')
  }
}

function watchAdded(subtree: boolean, onAdded: (nodes: Node[]) => void): MutationObserver {
  const observer = new MutationObserver((records) =>
    onAdded(records.flatMap(({ addedNodes }) => Array.from(addedNodes))),
  )
  observer.observe(document.body, { childList: true, subtree })
  return observer
}

const modalHosts = new Set<Element>()
let lowered: (() => void)[] = []

/** Worked out afresh on every change, since dialogs need not close in the order that they opened. */
function lowerPage(): void {
  for (const restore of lowered) restore()

  const children = Array.from(document.body.children)
  const topHost = [...modalHosts].pop()
  const top = topHost ? children.indexOf(topHost) : 0
  const high = findHigh(children.filter((_child, index) => index < top))
  const levels = high.map(levelOf)
  // They keep their order, since the page shows through the backdrop.
  const ranks = [...new Set(levels)].sort((a, b) => b - a)
  lowered = high.map((element, at) =>
    setLevel(element, layerLevel - ranks.indexOf(levels[at] ?? 0)),
  )
}

/**
 * Brings the page's high headers and modals down behind a modal layer, and gives the function that
 * undoes it. Raising the layer would cover the popups that other libraries open from inside it.
 */
export function lowerPageBelow(host: HTMLElement): () => void {
  modalHosts.add(host)
  lowerPage()
  const observer = watchAdded(true, (nodes) => findHigh(nodes).length > 0 && lowerPage())

  return () => {
    observer.disconnect()
    modalHosts.delete(host)
    lowerPage()
  }
}

/** The outermost elements in a node that a z-index applies to. */
function positionedIn(node: Node): HTMLElement[] {
  if (!(node instanceof HTMLElement) || layerAround(node)) return []
  return getComputedStyle(node).position === 'static'
    ? Array.from(node.children).flatMap(positionedIn)
    : [node]
}

/** Lifts a layer to the page's highest z-index, and gives the function that undoes it. */
export function raiseAbovePage(host: HTMLElement): () => void {
  // A tooltip has to open at once on a page of any size, so the search is cut short.
  const aroundOpener = Array.from(document.querySelectorAll(':hover, :focus-within'))
  const level = Math.max(
    0,
    ...[...findHigh(document.body.children, 2000), ...aroundOpener].map(levelOf),
  )
  if (level <= layerLevel) return () => {}

  host.style.cssText = `position: fixed; z-index: ${level}`
  // What another library opens from inside the layer has to rise with it.
  const raised: (() => void)[] = []
  const observer = watchAdded(false, (nodes) => {
    for (const popup of nodes.flatMap(positionedIn))
      if (levelOf(popup) < level) raised.push(setLevel(popup, level))
  })

  return () => {
    observer.disconnect()
    for (const restore of raised) restore()
    host.style.cssText = 'display: contents'
  }
}
