import {
  addLayer,
  findOpeners,
  hasLayerOpenedFrom,
  layerOnTopAt,
  returnFocus,
} from '@/components/vibe/layer'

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
  const controller = new AbortController()
  const { signal } = controller

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || hasLayerOpenedFrom(item)) return
    event.stopPropagation()
    if (item.contains(document.activeElement)) trigger?.focus()
    close()
  }

  function closeIfOutside(event: Event): void {
    const target = event.target as Element
    if (item.contains(target) || target.closest('[data-above-layers]')) return
    if (layerOnTopAt(event) === layer && !hasLayerOpenedFrom(item)) close()
  }

  // In the capture phase, so that a dialog around the menu does not get the same Escape.
  window.addEventListener('keydown', closeOnEscape, { signal, capture: true })
  document.addEventListener('pointerdown', closeIfOutside, { signal })
  document.addEventListener('focusin', closeIfOutside, { signal })

  return () => {
    controller.abort()
    removeLayer()
    if (item.contains(document.activeElement)) setTimeout(returnFocus, 0, layer.openers)
  }
}
