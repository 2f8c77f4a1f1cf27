// Needs the built site: run `npm run site:build` first.
import { gzipSync } from 'node:zlib'
import { openSite, read } from '../site/host.ts'

/** All the JavaScript that a page fetches from its top to its bottom, in gzipped kB. */
async function scriptSize(site, path) {
  const before = site.requests.length
  const { page, visit } = await site.newTab()
  await visit(path)
  await page.locator('footer').last().scrollIntoViewIfNeeded()
  await page.waitForLoadState('networkidle')
  await page.context().close()

  const scripts = new Set(site.requests.slice(before).filter((file) => file.endsWith('.js')))
  const bytes = [...scripts].reduce((sum, file) => sum + gzipSync(read(file)).length, 0)
  return { value: bytes / 1000, unit: 'kB', detail: `${scripts.size} files` }
}

export default async function () {
  const site = await openSite()
  try {
    return [
      {
        label: "The site's badge page, gzipped JavaScript",
        atMost: 200,
        ...(await scriptSize(site, 'items/badge.html')),
      },
      { label: 'A guide, gzipped JavaScript', ...(await scriptSize(site, 'docs/theming.html')) },
    ]
  } finally {
    await site.close()
  }
}
