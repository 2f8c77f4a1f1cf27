import { afterAll, afterEach, beforeAll, beforeEach, expect, vi } from 'vitest'
import { page } from 'vitest/browser'
import { unmountAll } from './browser'
import './browser.css'
import './fonts'
import { clearPage, resetFocus, resetInput } from './page-state'

beforeAll(async () => {
  resetFocus()
  await resetInput()
})
beforeEach(resetFocus)
afterAll(clearPage)

// A warning fails the test. One that expects a warning says so with `takeWarnings()`.
beforeEach(() => {
  globalThis.consoleWarnings = []
  for (const level of ['warn', 'error']) {
    vi.spyOn(console, level).mockImplementation((message) => {
      globalThis.consoleWarnings.push(String(message))
    })
  }
})

afterEach(async () => {
  unmountAll()
  vi.useRealTimers()
  vi.restoreAllMocks()
  document.documentElement.className = ''
  document.documentElement.removeAttribute('dir')
  localStorage.clear()
  if (innerWidth !== 1024 || innerHeight !== 768) await page.viewport(1024, 768)
  expect(globalThis.consoleWarnings).toEqual([])
})
