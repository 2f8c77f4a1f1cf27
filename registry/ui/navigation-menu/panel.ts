import {
  addLayer,
  findOpeners,
  focusedElement,
  listenForDismissal,
  returnFocus,
} from '@/lib/layer-stack'

const margin = 8

/** Slides a panel sideways until it is inside the viewport. */
export function keepInView(panel: HTMLElement): void {
  panel.style.translate = ''
  const { left, right } = panel.getBoundingClientRect()
  const overflow = Math.min(document.documentElement.clientWidth - margin - right, 0)
  panel.style.translate = `${Math.max(overflow, margin - left)}px`
}

/**
 * Makes an open item a layer that Escape, or a press or focus outside it, closes.
 * It gives the function that undoes this.
 */
export function dismissAsLayer(item: HTMLElement, close: () => void): () => void {
  const trigger = item.querySelector('button')
  const layer = { host: item, openers: findOpeners(trigger, null) }
  const removeLayer = addLayer(layer)
  const stop = listenForDismissal(layer, { inside: [item], onEscape, onOutside: close })

  function onEscape(): void {
    if (item.contains(focusedElement())) trigger?.focus()
    close()
  }

  return () => {
    stop()
    removeLayer()
    if (item.contains(focusedElement())) setTimeout(returnFocus, 0, layer.openers)
  }
}
