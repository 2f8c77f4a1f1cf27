import { layerAround, layerOnTopAt, layersAbove, type Layer } from './layer-order'

export interface Dismissal {
  /** What is not outside: the content, and any trigger, which decides for itself. */
  inside: Element[]
  onEscape: (event: KeyboardEvent) => void
  /** `event` is a `pointerdown` or a `focusin`. */
  onOutside: (event: Event, target: EventTarget) => void
}

/** Vibe marks its content as radix-vue and reka-ui do theirs, so each can tell the other's. */
const openContent = '[data-dismissable-layer]:not([data-state=closed])'
const listening = new Set<Layer>()

/** Reports what should close an open layer, and gives the function that stops doing so. */
export function listenForDismissal(layer: Layer, dismissal: Dismissal): () => void {
  const { inside, onEscape, onOutside } = dismissal
  const contents = (): Element[] => Array.from(document.querySelectorAll(openContent))
  const earlier = contents().filter((each) => !inside.includes(each))
  const later = (): Element[] => contents().filter((each) => !earlier.concat(inside).includes(each))
  let onTap: (() => void) | undefined

  function isOutside(path: EventTarget[]): boolean {
    const own = [...inside, ...later(), ...layersAbove(layer).map(({ host }) => host)]
    const isAbove = (node: EventTarget): boolean =>
      node instanceof Element && (own.includes(node) || node.hasAttribute('data-above-layers'))
    return !path.some(isAbove)
  }

  function onKeydown(event: KeyboardEvent): void {
    const isOnTop = [...listening].pop() === layer && later().length === 0
    if (event.key !== 'Escape' || event.isComposing || !isOnTop) return
    onEscape(event)
    // So that no layer below takes the same key, nor a native or foreign dialog around this one.
    event.preventDefault()
    event.stopImmediatePropagation()
  }

  function onPress(event: PointerEvent): void {
    const path = event.composedPath()
    const isCovered = layerOnTopAt(event) !== layer || !later().every(layerAround)
    onTap = undefined
    if (!isOutside(path) || (isCovered && !layer.isPassive)) return

    const isBelow = (each: Element): boolean => !layerAround(each) && !path.includes(each)
    if (!layer.isPassive && earlier.some(isBelow)) event.stopPropagation()
    // A finger may only be scrolling.
    onTap = () => onOutside(event, path[0] ?? document)
    if (event.pointerType !== 'touch') finishPress()
  }

  function finishPress(): void {
    onTap?.()
    onTap = undefined
  }

  function onFocus(event: Event): void {
    const path = event.composedPath()
    if (isOutside(path)) onOutside(event, path[0] ?? document)
  }

  const listeners = [
    ...[...inside, document].map((target) => [target, 'keydown', onKeydown, false]),
    // Focus that moves within a shadow root is not heard outside it.
    ...[document, layer.host.getRootNode()].map((root) => [root, 'focusin', onFocus, false]),
    [document, 'pointerdown', onPress, true],
    [document, 'click', finishPress, true],
  ] as [EventTarget, string, EventListener, boolean][]

  listening.add(layer)
  for (const [target, ...listener] of listeners) target.addEventListener(...listener)
  return () => {
    listening.delete(layer)
    for (const [target, ...listener] of listeners) target.removeEventListener(...listener)
  }
}
