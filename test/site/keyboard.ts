import type { Locator } from 'playwright'

/** Reaches a control by Tab alone, which proves that it is in the tab order. */
export async function tabTo(target: Locator, key: 'Tab' | 'Shift+Tab' = 'Tab') {
  const element = await target.elementHandle()
  for (let presses = 0; presses < 80; presses++) {
    if (await element.evaluate((each) => each === document.activeElement)) return
    await target.page().keyboard.press(key)
  }
  throw new Error(`${key} does not reach ${target}.`)
}

/** Tabs to a copy button, presses it and gives what is then on the clipboard. */
export async function copyWith(button: Locator, key?: 'Shift+Tab') {
  const page = button.page()
  await page.evaluate(() => navigator.clipboard.writeText(''))
  await tabTo(button, key)
  await page.keyboard.press('Enter')
  await button.locator('+ [role=status]', { hasText: 'Copied' }).waitFor({ state: 'attached' })
  return page.evaluate(() => navigator.clipboard.readText())
}
