import { launchOptions } from '../../../scripts/chromium.mjs'

/**
 * Calls a module's default export on a blank page whose scrollbars take up space, and gives the
 * result. Playwright hides scrollbars for a whole browser, so this starts another.
 */
export async function runWithClassicScrollbars(context, path) {
  // Loaded late, since the runs that have no browser read this file too.
  const { chromium } = await import('playwright')
  const options = { ...launchOptions(), ignoreDefaultArgs: ['--hide-scrollbars'] }
  const browser = await chromium.launch(options)
  try {
    const page = await browser.newPage()
    await page.goto(new URL(path, context.page.url()).href)
    await page.setContent('<!doctype html><body></body>')
    return await page.evaluate(`import(${JSON.stringify(path)}).then((module) => module.default())`)
  } finally {
    await browser.close()
  }
}
