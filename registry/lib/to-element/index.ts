import { toValue, type ComponentPublicInstance, type MaybeRefOrGetter } from 'vue'

/** What a template ref holds: an element, a component, or nothing yet. */
export type ElementTarget = MaybeRefOrGetter<Element | ComponentPublicInstance | null | undefined>

/** The element behind a template ref. A component gives its root, if that is one element. */
export function toElement(target: ElementTarget): HTMLElement | undefined {
  const value = toValue(target)
  const node = value && '$el' in value ? value.$el : value
  // Node.ELEMENT_NODE, which the server does not have.
  return node?.nodeType === 1 ? node : undefined
}
