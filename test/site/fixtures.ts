import { test as base, expect } from 'vitest'
import { openSite, type Site, type Tab } from './host.ts'

/** `test` with a fresh tab on the site served at `path`. Anything that the tab logs fails the test. */
export function testAt(path: string) {
  return base.extend<{ path: string; site: Site; tab: Tab }>({
    path: [path, { scope: 'file' }],
    site: [
      async ({ path }, use) => {
        const site = await openSite(path)
        await use(site)
        await site.close()
      },
      { scope: 'file' },
    ],
    async tab({ site }, use) {
      const tab = await site.newTab()
      await use(tab)
      await tab.page.context().close()
      expect(tab.faults).toEqual([])
    },
  })
}
