import { Comment, computed, isVNode, shallowReactive, shallowRef, triggerRef } from 'vue'
import type { ComputedRef, HTMLAttributes, Ref, VNodeChild } from 'vue'
import { toOptions } from '@/components/vibe/control-value'
import type { ChoiceOption, ChoiceOptions, OptionValue } from '@/components/vibe/control-value'
import { createContext } from '@/lib/context'

/** An option as a list holds it. */
export interface ListOption<Value extends OptionValue = OptionValue> extends ChoiceOption<Value> {
  /** Draws the row, for an option that was written as a `VibeOption`. */
  render?: () => VNodeChild
  class?: HTMLAttributes['class']
}

export interface DeclaredOption {
  option: Readonly<Ref<ListOption>>
  /** Marks the option's place in the template. */
  marker: Readonly<Ref<HTMLElement | null>>
}

export const optionsContext = createContext<Set<DeclaredOption>>('a select or a combobox')
export const optionGroupContext = createContext<() => string>('VibeOptionGroup')

/** The text in some slot content. */
export function textOfNodes(nodes: unknown): string {
  if (Array.isArray(nodes)) return nodes.map(textOfNodes).join('')
  if (isVNode(nodes)) return nodes.type === Comment ? '' : textOfNodes(nodes.children)
  return typeof nodes === 'string' || typeof nodes === 'number' ? String(nodes) : ''
}

function byPlace({ marker: a }: DeclaredOption, { marker: b }: DeclaredOption): number {
  if (!a.value || !b.value) return 0
  return a.value.compareDocumentPosition(b.value) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1
}

/**
 * The options from a prop, then those written as `VibeOption` children. Children are known once
 * they have been set up, so read this inside a `VibeOptionScope`.
 * `reorder` picks up children that have changed places.
 */
export function useOptions<Value extends OptionValue>(
  given: () => ChoiceOptions<Value> | null | undefined,
): { options: ComputedRef<ListOption<Value>[]>; reorder: () => void } {
  const declared = shallowReactive(new Set<DeclaredOption>())
  const source = shallowRef(declared)
  optionsContext.provide(declared)

  const options = computed(() => {
    const written = [...source.value].sort(byPlace).map(({ option }) => option.value)
    return toOptions(given()).concat(written as ListOption<Value>[])
  })
  return { options, reorder: () => declared.size > 0 && triggerRef(source) }
}
