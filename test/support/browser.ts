import { createApp, createSSRApp, nextTick } from 'vue'

/** `radix-ts` or `reka-js`. */
export const flavour = __FLAVOUR__

const mounted = new Set()

async function start(app, html, plugins) {
  const host = document.body.appendChild(document.createElement('div'))
  host.innerHTML = html
  plugins.forEach((plugin) => app.use(plugin))
  mounted.add({ app, host })
  app.mount(host)
  await nextTick()
  return host
}

/** Mounts a component or a render function, and gives its first element. */
export async function mount(component, { plugins = [] } = {}) {
  const root = typeof component === 'function' ? { render: component } : component
  return (await start(createApp(root), '', plugins)).firstElementChild
}

/** Hydrates server-rendered HTML, and gives the element around it. */
export function hydrate(component, html) {
  return start(createSSRApp(component), html, [])
}

export function unmountAll() {
  for (const { app, host } of mounted) {
    app.unmount()
    host.remove()
  }
  mounted.clear()
}

/** The console's warnings so far, which then no longer fail the test. */
export function takeWarnings() {
  return globalThis.consoleWarnings.splice(0)
}

/** Waits for a render, and brings every transition and animation that has an end to it. */
export async function settle() {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
  for (const animation of document.getAnimations()) {
    if (Number.isFinite(animation.effect.getComputedTiming().endTime)) animation.finish()
  }
}

const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })

/** The luminance of CSS colours painted one over another, on white. */
function luminance(colors) {
  for (const color of ['white', ...colors]) {
    canvas.fillStyle = color
    canvas.fillRect(0, 0, 1, 1)
  }
  const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data].map((byte) =>
    byte / 255 <= 0.04045 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
  )
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

/** The WCAG ratio of a computed colour to the backgrounds behind it, the furthest first. */
export function contrast(color, ...backgrounds) {
  const pair = [luminance([...backgrounds, color]), luminance(backgrounds)]
  return (Math.max(...pair) + 0.05) / (Math.min(...pair) + 0.05)
}

/** The WCAG ratio of an element's text, as rendered. */
export function textContrast(element) {
  const backgrounds = []
  for (let layer = element; layer; layer = layer.parentElement) {
    backgrounds.unshift(getComputedStyle(layer).backgroundColor)
  }
  return contrast(getComputedStyle(element).color, ...backgrounds)
}
