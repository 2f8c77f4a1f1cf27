import { createServer } from 'vite'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { viteConfigFor } from '../flavours.ts'

const servers = new Map()

function serverFor(flavour) {
  if (!servers.has(flavour)) {
    const server = createServer({
      ...viteConfigFor(flavour),
      configFile: false,
      appType: 'custom',
      logLevel: 'error',
      optimizeDeps: { noDiscovery: true },
      server: { middlewareMode: true, ws: false, watch: null },
    })
    servers.set(flavour, server)
  }
  return servers.get(flavour)
}

/** Renders a component where there is no DOM. `path` starts at the project's root. */
export async function renderOnServer(_context, path, flavour) {
  const { default: component } = await (await serverFor(flavour)).ssrLoadModule(path)
  const warnings = []
  const app = createSSRApp(component)
  app.config.warnHandler = (message) => warnings.push(message)
  app.config.errorHandler = (error) => warnings.push(String(error))
  return { html: await renderToString(app), warnings }
}
