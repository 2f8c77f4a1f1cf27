// Saves the home page's components as the README's picture. Build the site first.
// Usage: npx tsx test/site/picture.ts
import { join } from 'node:path'
import { openSite } from './host.ts'

const site = await openSite()
const { page, visit } = await site.newTab({ viewport: { width: 1360, height: 1400 } })
await visit('')
await page.waitForLoadState('networkidle')
await page
  .locator('[data-showcase]')
  .screenshot({ path: join(import.meta.dirname, '../../docs/images/components.png') })
await site.close()
