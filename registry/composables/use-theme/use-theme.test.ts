import { afterEach, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { mount, settle, unmountAll } from '#test/browser'
import { themeScript, useTheme, useThemeProvider } from '.'

const page = document.documentElement

async function inApp(use = useTheme) {
  let result
  await mount({ setup: () => ((result = use()), () => null) })
  return result
}

afterEach(() => commands.emulatePreferences({ colorScheme: 'light' }))

test('with no provider it follows the system until a choice, which is remembered', async () => {
  const { mode, isDark, toggleTheme } = await inApp()
  await commands.emulatePreferences({ colorScheme: 'dark' })
  await expect
    .poll(() => [mode.value, isDark.value, page.className])
    .toEqual(['system', true, 'dark'])

  toggleTheme()
  await settle()
  expect(page.className).toBe('light')

  unmountAll()
  expect((await inApp()).mode.value).toBe('light')
})

test('other apps and tabs stay in step', async () => {
  const [one, other] = [await inApp(), await inApp()]

  one.toggleTheme()
  expect(other.isDark.value).toBe(true)

  dispatchEvent(new StorageEvent('storage', { key: 'unrelated', newValue: 'light' }))
  expect(one.mode.value).toBe('dark')
  dispatchEvent(new StorageEvent('storage', { key: null }))
  expect(one.mode.value).toBe('system')
})

test('it works where storage is blocked', async () => {
  for (const method of ['getItem', 'setItem']) {
    vi.spyOn(Storage.prototype, method).mockImplementation(() => {
      throw new DOMException('Blocked', 'SecurityError')
    })
  }
  const { toggleTheme } = await inApp()

  toggleTheme()
  await settle()

  expect(page.className).toBe('dark')
})

test('the component that provides the page’s theme can use it too', async () => {
  const tokens = { light: { primary: 'teal', radius: '2px' } }
  const { theme, toggleTheme } = await inApp(
    () => (useThemeProvider(tokens, { storageKey: '' }), useTheme()),
  )
  expect(theme.value).toBe(tokens)

  toggleTheme()
  await settle()

  // A light colour stays out of dark mode, but a radius is for both.
  expect([page.style.cssText, localStorage.length]).toEqual(['--radius: 2px;', 0])
})

test('the script for <head> reads the given key', () => {
  localStorage.setItem('look', 'dark')

  new Function(themeScript(undefined, { storageKey: 'look' }))()

  expect(page.className).toBe('dark')
})
