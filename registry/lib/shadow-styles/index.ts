import type { Plugin } from 'vue'
import { warnOf } from '@/lib/warn'
import { standInForProperties } from './shadow-rules'
import { followPage } from './shadow-tokens'

/** The simulated DOMs of unit tests lack adopted sheets, or layers. */
const canStyle = (root: ShadowRoot): boolean =>
  !!root.adoptedStyleSheets && typeof CSSLayerBlockRule !== 'undefined'

/** Gives a shadow root the stylesheet, and gives the function that takes it away. */
function adopt(root: ShadowRoot, css: string): () => void {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(css)
  standInForProperties(sheet)
  const stopFollowing = followPage(sheet, root.host)
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]

  return () => {
    stopFollowing()
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet)
  }
}

/** Styles the shadow root that an app is mounted in: `app.use(createShadowStyles(css))`. */
export function createShadowStyles(css: string): Plugin {
  return (app) => {
    const { mount } = app
    // Only `mount` is told where the app goes, and components measure themselves as they mount.
    app.mount = (container, ...others) => {
      const root = container instanceof Node ? container.getRootNode() : undefined
      if (!(root instanceof ShadowRoot)) warnOf('createShadowStyles needs an app in a shadow root.')
      else if (canStyle(root)) app.onUnmount(adopt(root, css))
      return mount(container, ...others)
    }
  }
}
