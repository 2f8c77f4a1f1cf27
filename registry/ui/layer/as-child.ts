import {
  cloneVNode,
  Comment,
  defineComponent,
  Fragment,
  markRaw,
  mergeProps,
  type VNode,
} from 'vue'

function flatten(nodes: VNode[]): VNode[] {
  return nodes.flatMap((node) =>
    node.type === Fragment ? flatten(node.children as VNode[]) : node,
  )
}

/**
 * Pass this as a primitive's `as`, and the primitive's attributes go to its one child, whose own
 * win. radix-vue's `as-child` deletes a static `class` from the child, for every later render.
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
        const type = mayBeButton && attrs['aria-haspopup'] ? { type: 'button' } : {}
        return cloneVNode({ ...child, props: null }, mergeProps(attrs, type, child.props ?? {}))
      },
  }),
)
