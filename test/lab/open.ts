import { chromium } from 'playwright'
import { createServer } from 'vite'
import { launchOptions } from '../../scripts/chromium.mjs'
import { browserPackages, viteConfigFor } from '../support/flavours'

/** Opens the demos of some items in Chromium, as a Playwright page. */
export async function openLab(names) {
  const server = await createServer({
    ...viteConfigFor('radix-ts'),
    configFile: false,
    logLevel: 'warn',
    cacheDir: `${process.env.TEST_CACHE_DIR ?? 'node_modules/.vite'}/lab`,
    optimizeDeps: { include: browserPackages('radix-ts'), entries: [] },
    server: { port: 0, watch: null },
  })
  await server.listen()
  const browser = await chromium.launch(launchOptions())
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } })
  page.on('pageerror', (error) => console.error(error))

  await page.goto(`${server.resolvedUrls.local[0]}test/lab/?items=${names}`, { timeout: 120_000 })
  await page.waitForSelector('[data-sheet]', { timeout: 120_000 })
  await page.evaluate('document.fonts.ready')

  return { page, close: () => Promise.all([browser.close(), server.close()]) }
}
