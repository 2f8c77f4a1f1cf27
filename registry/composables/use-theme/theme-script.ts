import { tokenVariables, type ModeTokens } from './theme-style'
import type { ThemeMode } from './theme-types'

const tagOpeners = /</g

/**
 * Script that sets the mode's class before the first paint: on `<html>`, with the tokens, when
 * `pageTokens` is given, and otherwise on the element that it stands in.
 */
export function firstPaintScript(
  mode: ThemeMode | undefined,
  key = '',
  pageTokens?: ModeTokens,
): string {
  const variables = [pageTokens?.light, pageTokens?.dark].map((each) => tokenVariables(each ?? {}))
  // Escaped so that no value can close the <script> element.
  const data = JSON.stringify([mode, key, variables]).replace(tagOpeners, '\\u003c')
  const element = pageTokens ? 'document.documentElement' : 'document.currentScript.parentElement'

  return `((element, mode, key, variables) => {
    try {
      const stored = key && localStorage.getItem(key)
      if (['light', 'dark', 'system'].includes(stored)) mode = stored
    } catch {}
    const isDark = mode === 'system' ? matchMedia('(prefers-color-scheme: dark)').matches : mode ? mode === 'dark' : element.classList.contains('dark')
    if (mode) element.classList.toggle('dark', isDark)
    if (mode) element.classList.toggle('light', !isDark)
    for (const entry of Object.entries(variables[+isDark])) element.style.setProperty(...entry)
  })(${element}, ...${data})`
}
