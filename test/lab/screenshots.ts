// Usage: npm run screenshots -- <folder> <item or item/Demo>...
import { openLab } from './open'

const [folder, ...names] = process.argv.slice(2)
const { page, close } = await openLab(names)

for (const [size, width] of Object.entries({ wide: 1280, narrow: 360 })) {
  await page.setViewportSize({ width, height: 400 })
  for (const mode of ['light', 'dark']) {
    await page.evaluate((name) => (document.documentElement.className = name), mode)
    const path = `${folder}/${size}-${mode}.png`
    await page.screenshot({ path, fullPage: true, animations: 'disabled' })
    console.log(path)
  }
}
await close()
