import {
  cloneVNode,
  Comment,
  defineComponent,
  Fragment,
  h,
  markRaw,
  mergeProps,
  type ComponentPublicInstance,
  type VNode,
} from 'vue'
import { VaporChild } from './vapor-child'

function flatten(nodes: VNode[]): VNode[] {
  return nodes.flatMap((node) =>
    node.type === Fragment ? flatten(node.children as VNode[]) : node,
  )
}

/**
 * Draws its one child, and gives it these attributes; the child's own win. It also serves as a
 * primitive's `as`: radix-vue's `as-child` deletes a static `class` from the child for good.
 */
export const AsChild = markRaw(
  defineComponent({
    inheritAttrs: false,
    setup:
      (_props, { attrs, slots }) =>
      () => {
        const child = flatten(slots.default?.() ?? []).find(({ type }) => type !== Comment)
        if (!child) return null

        // A button that opens something must not submit the form around it.
        const mayBeButton = child.type === 'button' || typeof child.type !== 'string'
        const type = mayBeButton && attrs['aria-haspopup'] ? { type: attrs.type ?? 'button' } : {}
        // Vue 3.6 marks the slot of a Vapor parent with `vs`.
        if ('vs' in child) return h(VaporChild, { ...attrs, ...type, child })
        return cloneVNode({ ...child, props: null }, mergeProps(attrs, type, child.props ?? {}))
      },
  }),
)

/** The element behind a template ref. A component with several roots gives the first. */
export function elementOf(target: unknown): HTMLElement | undefined {
  const node = ((target as ComponentPublicInstance | null)?.$el ?? target) as Element | null
  // Where `v-if` has left a comment, the next element is not this component's.
  const isGone = node?.nodeType === 8 && node.nodeValue !== '['
  const first = node?.nodeType === 1 ? node : isGone ? null : node?.nextElementSibling
  return (first ?? undefined) as HTMLElement | undefined
}
