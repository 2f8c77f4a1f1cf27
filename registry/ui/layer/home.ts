import { focusedElement, hasTopLayer } from '@/lib/layer-stack'

/** The browser makes all that is outside these inert, or does not paint it. Some draw no children. */
const modal = ':is(:modal, :fullscreen):not(canvas, iframe, img, video)'
/** These close, or take focus back, when something outside them is used. */
const guarded = `${modal}, :popover-open, [role=dialog], [role=alertdialog]`

/** A node and those around it as they are drawn: into slots and out of shadow roots. */
export function nodesAround(node: Node | null | undefined): Node[] {
  if (!node) return []
  const parent = (node as Element).assignedSlot ?? node.parentNode
  return [node, ...nodesAround(node instanceof ShadowRoot ? node.host : parent)]
}

const matching = (selector: string) => (node: Node) =>
  node instanceof Element && hasTopLayer() && node.matches(selector)

/**
 * Where to put a layer that is written at `origin`. That is the body, unless it would be out of
 * reach there, or would lose the styles of a shadow root.
 */
export function findHome(origin: Node, isModal: boolean): ParentNode {
  const path = nodesAround(origin)
  // Of several native modals, the top one has focus.
  const dialogs = Array.from(document.querySelectorAll('dialog[open]')).reverse()
  const blocker = [...nodesAround(focusedElement()), ...dialogs].find(matching(modal))
  if (blocker && !path.includes(blocker)) return blocker as Element

  // Vibe's own layers are neighbours, not nested.
  const outer = path.findIndex(matching('[data-layer-host]'))
  // A modal layer blocks the app's dialog itself, and has to outlast it.
  const end = outer < 0 ? path.findIndex(matching(isModal ? modal : guarded)) : outer + 1
  const root = origin.getRootNode()
  const home = path
    .filter((node, at) => node.getRootNode() === root && (end < 0 || at <= end))
    .pop()
  return end >= 0 || home instanceof ShadowRoot ? (home as ParentNode) : document.body
}

/** Whether a layer that is written at `origin` would paint below what it opens from. */
export function isOnTopLayer(origin: Node): boolean {
  return nodesAround(origin).some(matching(':popover-open'))
}

/** Calls back once a native modal closes or leaves the page, and gives the function that cancels. */
export function onModalEnd(home: Node | null | undefined, callback: () => void): () => void {
  const isModal = (): boolean => !!home && matching(modal)(home)
  const observer = new MutationObserver(() => {
    if (isModal()) return
    observer.disconnect()
    callback()
  })
  if (isModal())
    observer.observe(document, { subtree: true, childList: true, attributeFilter: ['open'] })
  return () => observer.disconnect()
}
