import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { chromium, type BrowserContextOptions, type Frame, type Page } from 'playwright'
import { launchOptions } from '../../scripts/chromium.mjs'

// `npm test` builds the site while other tests run.
while (existsSync(process.env.SITE_BUILD_MARKER ?? '')) await setTimeout(200)

export const dist = join(import.meta.dirname, '../../apps/www/dist')
if (!existsSync(dist)) throw new Error('The site is not built. Run `npm run site:build` first.')

/** Every file of the built site, by its path in a URL. */
export const files = new Set(
  readdirSync(dist, { recursive: true, encoding: 'utf8' })
    .filter((path) => extname(path))
    .map((path) => path.replaceAll('\\', '/')),
)

export const read = (path: string) => readFileSync(join(dist, path), 'utf8')

const types = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
}

/** The plainest of hosts: the files under `base`, with no rewrites, and the 404 page for the rest. */
async function serve(base: string) {
  const requests: string[] = []
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost')
    const path = pathname.startsWith(base) && (pathname.slice(base.length) || 'index.html')
    const file = files.has(path) ? path : '404.html'
    requests.push(file)
    response.writeHead(file === path ? 200 : 404, {
      'content-type': types[extname(file)] ?? 'text/plain',
      'cache-control': 'max-age=600',
    })
    response.end(readFileSync(join(dist, file)))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    server,
    requests,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
  }
}

export type Site = Awaited<ReturnType<typeof openSite>>
export type Tab = Awaited<ReturnType<Site['newTab']>>

/** Serves the built site at `base` on loopback, with a browser to visit it. */
export async function openSite(base = '/') {
  const { server, requests, url } = await serve(base)
  const { args, ...launch } = launchOptions()
  // No page lives long enough to repay the optimising compilers.
  const browser = await chromium.launch({
    ...launch,
    args: [...args, '--js-flags=--no-opt --no-maglev'],
  })

  /** `faults` gathers console errors and warnings, failed requests, and any that leave the site. */
  async function newTab(options: BrowserContextOptions = {}) {
    const context = await browser.newContext({
      viewport: { width: 1440, height: 900 },
      reducedMotion: 'reduce',
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    })
    const page = await context.newPage()
    const faults: string[] = []
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('console', (message) => {
      if (/error|warning/.test(message.type())) {
        faults.push(`${message.text()} (${message.location().url})`)
      }
    })
    page.on('request', (request) => {
      const address = request.url()
      if (/^https?:/.test(address) && !address.startsWith(url)) faults.push(`Fetched ${address}`)
    })

    async function visit(path: string) {
      await page.goto(url + path)
      await hydrated(page)
      // Until then, text is measured in a font of the machine's.
      await page.evaluate(async () => void (await document.fonts.ready))
    }
    return { page, faults, visit }
  }

  async function close() {
    await browser.close()
    server.close()
  }
  return { url, requests, newTab, close }
}

export async function hydrated(page: Page | Frame) {
  await page.waitForFunction(() => '__vue_app__' in (document.querySelector('#app') ?? {}))
}
