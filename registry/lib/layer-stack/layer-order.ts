export interface Layer {
  /** The element that holds everything in the layer. */
  host: HTMLElement
  /** Where focus can go back to, the best place first. */
  openers: HTMLElement[]
  /** A passive layer, such as a tooltip, does not use up an outside press. */
  isPassive?: boolean
}

/** The open layers, lowest first. Only mounted components add to it, so it is empty on a server. */
const layers = new Map<Layer, number>()

/** Puts a layer on top, and gives the function that takes it off again. */
export function addLayer(layer: Layer): () => void {
  layers.set(layer, performance.now())
  return () => layers.delete(layer)
}

/** The open layer that an element is in. A list inside a dialog is a layer of its own. */
export function layerAround(element: Element | null): Layer | undefined {
  return [...layers.keys()].filter(({ host }) => host.contains(element)).pop()
}

/** The layers that opened after this one. */
export function layersAbove(layer: Layer): Layer[] {
  return [...layers.keys()].filter((_each, index, all) => index > all.indexOf(layer))
}

/** Whether a layer that was opened from inside `element` is still open. */
export function hasLayerOpenedFrom(element: Element): boolean {
  return [...layers.keys()].some(
    ({ host, openers }) => host !== element && openers.some((opener) => element.contains(opener)),
  )
}

/**
 * The one layer that a press closes. It goes by the time of the press, because a touch is
 * only acted on when the finger lifts, and by then it may have opened another layer.
 */
export function layerOnTopAt(press: Event): Layer | undefined {
  const open = [...layers].filter(([layer, since]) => !layer.isPassive && since < press.timeStamp)
  return open.pop()?.[0]
}

/** The simulated DOMs of unit tests have no top layer, and throw on its selectors. */
export const hasTopLayer = (): boolean => 'showPopover' in document.body

/** Paints an element above all that is on the page, whatever its z-index and the boxes around it. */
export function showOnTopLayer(element: HTMLElement): void {
  if (!hasTopLayer() || !element.isConnected) return
  element.popover = 'manual'
  // Of two elements there, the one shown last is on top.
  element.togglePopover(false)
  element.showPopover()
}
