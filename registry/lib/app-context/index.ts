import { defineComponent, getCurrentInstance, h, render } from 'vue'
import type { App, AppContext, PropType, VNode } from 'vue'

/** Vue has no public way to read or hand on everything that a component can inject. */
type Provider = Pick<AppContext, 'provides'>

function currentProvider(): Provider | null {
  return getCurrentInstance() as Provider | null
}

/** Vue marks the element that an app is mounted on. */
function appOnPage(): App | undefined {
  for (const element of Array.from(document.querySelectorAll('*'))) {
    if ('__vue_app__' in element) return element.__vue_app__ as App
  }
  return undefined
}

/**
 * Remembers where it is called, and gives a getter for that place's plugins and injections.
 * Outside a component, the getter falls back on the first app on the page.
 */
export function useAppContext(): () => AppContext | undefined {
  const app = getCurrentInstance()?.appContext
  const provider = currentProvider()

  return () => (app && provider ? { ...app, provides: provider.provides } : appOnPage()?._context)
}

/** Lets its one child inject from `context`, rather than from where it is rendered. */
export const InAppContext = defineComponent({
  props: { context: Object as PropType<AppContext> },
  setup(props, { slots }) {
    const provider = currentProvider()
    if (provider && props.context) provider.provides = Object.create(props.context.provides)
    return () => slots.default?.()
  },
})

/** What each app has to take down with it. */
const detached = new WeakMap<App, Set<() => void>>()

function detachedFrom(app: App): Set<() => void> {
  const known = detached.get(app)
  if (known) return known

  const removals = new Set<() => void>()
  detached.set(app, removals)
  app.onUnmount(() => {
    for (const remove of removals) remove()
  })
  return removals
}

/**
 * Renders an overlay outside the component tree, in the browser only. It lasts until the
 * returned function is called or the app unmounts.
 */
export function renderDetached(
  context: AppContext | undefined,
  content: () => VNode | null,
  onRemoved?: () => void,
): () => void {
  // In the page, so that the overlay can read the page's direction from it. An app in a shadow
  // root has its styles there.
  const root = (context?.app._container as Node | null)?.getRootNode()
  const page = root instanceof ShadowRoot ? root : document.body
  const container = page.appendChild(document.createElement('div'))
  container.hidden = true
  const removals = context && detachedFrom(context.app)

  function remove(): void {
    if (!container.isConnected) return
    container.remove()
    removals?.delete(remove)
    render(null, container)
    onRemoved?.()
  }

  const vnode = h(InAppContext, { context }, content)
  vnode.appContext = context ?? null
  removals?.add(remove)
  render(vnode, container)
  return remove
}
