import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import type { Page } from 'playwright'
import { files, read } from './host.ts'

const axeSource = readFileSync(
  createRequire(import.meta.url).resolve('axe-core/axe.min.js'),
  'utf8',
)

const colorRules = ['color-contrast', 'link-in-text-block']

function runAxe(page: Page, context: object, options: object) {
  return page.evaluate(
    async ([context, options]) => {
      const quick = { resultTypes: ['violations'], iframes: false, preload: false }
      const { violations } = await window.axe.run(context, { ...quick, ...options })
      return violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
      )
    },
    [context, options],
  )
}

/**
 * Marks the text whose styling this tab has not met before, and counts it. Colours follow from the
 * classes and states of an element and its ancestors, and the pages repeat the same few hundred.
 */
function markNewText(page: Page, exclude: string[]) {
  return page.evaluate((exclude) => {
    const styling = ['class', 'style', 'aria-current', 'aria-selected', 'aria-pressed']
    const kindOf = (element: Element | null): string =>
      element && element !== document.body
        ? [
            kindOf(element.parentElement),
            element.tagName,
            styling.map((name) => element.getAttribute(name)),
          ].join()
        : ''

    let count = 0
    for (const element of document.body.querySelectorAll('*')) {
      const hasText =
        element.matches('input, select, textarea') ||
        [...element.childNodes].some((node) => node instanceof Text && /\w/.test(node.data))
      if (!hasText || exclude.some((selector) => element.closest(selector))) continue
      const kind = kindOf(element)
      if (sessionStorage.getItem(kind) || !element.checkVisibility()) continue
      sessionStorage.setItem(kind, 'checked')
      element.setAttribute('data-new-text', '')
      count++
    }
    return count
  }, exclude)
}

async function setMode(page: Page, colorScheme: 'light' | 'dark') {
  await page.emulateMedia({ colorScheme })
  await page.waitForFunction(
    (mode) => document.documentElement.classList.contains(mode),
    colorScheme,
  )
}

/** What axe finds in light and in dark, outside what the selectors match. It ends in dark. */
export async function axeViolations(page: Page, exclude: string[] = []) {
  await page.evaluate(axeSource)
  const rules = Object.fromEntries(colorRules.map((id) => [id, { enabled: false }]))
  const violations = await runAxe(page, { exclude }, { rules })

  // The colour rules take most of axe's time, and are the only ones that the mode changes.
  const hasNewText = (await markNewText(page, exclude)) > 0
  const checkColors = async () =>
    hasNewText
      ? runAxe(page, { include: ['[data-new-text]'], exclude }, { runOnly: colorRules })
      : []
  violations.push(...(await checkColors()))
  await setMode(page, 'dark')
  return [...violations, ...(await checkColors()).map((violation) => `dark ${violation}`)]
}

/** What is wrong with a link on the site at `root`, if anything. Other hosts are not visited. */
export function linkFault(href: string, root: string) {
  const url = new URL(href)
  if (url.origin !== new URL(root).origin) return undefined

  const file = (url.origin + url.pathname).replace(root, '') || 'index.html'
  if (!files.has(file)) return `No such file: ${href}`
  const id = decodeURIComponent(url.hash.slice(1))
  const isMissing = id && file.endsWith('.html') && !read(file).includes(` id="${id}"`)
  return isMissing ? `No such anchor: ${href}` : undefined
}

/** The page and the demos in it that are wider than their room. */
export function overflowOf(page: Page) {
  return page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('[data-demo]:not([inert] *)')]
      .filter((element) => element.scrollWidth > element.clientWidth)
      .map((element) => `${element.scrollWidth} px: ${element.outerHTML.slice(0, 300)}`),
  )
}
