import { defineComponent, getCurrentInstance, normalizeClass } from 'vue'
import { onBeforeUnmount, onMounted, onUpdated, type PropType, type VNode } from 'vue'

type Attrs = Record<string, unknown>

const listenerName = /^on([A-Z].*?)(?:Once|Capture|Passive)*$/
const listOf = (listeners: unknown): EventListener[] => [listeners ?? []].flat() as EventListener[]
const classesOf = (attrs: Attrs): string[] => normalizeClass(attrs.class).split(' ').filter(Boolean)

/** Takes an element from the attributes `before` to those `now`. One that it has of its own stays. */
function patch(element: HTMLElement, before: Attrs, now: Attrs): void {
  // `toggle` writes only a change, so two of these on one element do not wake each other for ever.
  for (const name of [...classesOf(before), ...classesOf(now)])
    element.classList.toggle(name, classesOf(now).includes(name))
  Object.assign(element.style, now.style)

  for (const name of Object.keys({ ...before, ...now })) {
    const [old, value] = [before[name], now[name]]
    if (old === value || name === 'class' || name === 'style') continue
    const type = listenerName.exec(name)?.[1]?.toLowerCase()
    if (type) {
      const has = (modifier: string): boolean => name.includes(modifier, type.length + 2)
      const options = { once: has('Once'), capture: has('Capture'), passive: has('Passive') }
      for (const each of listOf(old)) element.removeEventListener(type, each, options)
      for (const each of listOf(value)) element.addEventListener(type, each, options)
    } else if ([null, String(old)].includes(element.getAttribute(name))) {
      if (value === undefined || value === null) element.removeAttribute(name)
      else element.setAttribute(name, String(value))
    }
  }
}

/**
 * A Vapor parent's slot draws itself, and has no vnode to clone. So this puts its attributes
 * straight on the slot's first element.
 */
export const VaporChild = defineComponent({
  inheritAttrs: false,
  props: { child: Object as PropType<VNode> },
  setup(props, { attrs }) {
    const instance = getCurrentInstance()
    const observer = new MutationObserver(follow)
    let element: HTMLElement | undefined
    let given: Attrs = {}

    function follow(): void {
      const { el: start, anchor: end } = instance?.subTree ?? {}
      let node = start as Node | null
      while (node && node !== end && node.nodeType !== 1) node = node.nextSibling
      const found = node instanceof HTMLElement ? node : undefined

      observer.disconnect()
      if (found) patch(found, found === element ? given : {}, attrs)
      element = found
      given = { ...attrs }

      // The slot can swap its element, or write its classes anew, without a render here.
      observer.observe(start?.parentNode, { childList: true })
      if (found) observer.observe(found, { attributeFilter: ['class'] })
    }

    onMounted(follow)
    onUpdated(follow)
    onBeforeUnmount(() => observer.disconnect())
    return () => [props.child]
  },
})
