import { afterAll, beforeAll, test, vi } from 'vitest'
import { axeViolations, linkFault, overflowOf } from './checks.ts'
import { files, openSite, type Site, type Tab } from './host.ts'

vi.setConfig({ maxConcurrency: 2 })

const pages = [...files].filter((file) => file.endsWith('.html'))
// Low windows, since painting costs more than the checks do.
const wide = { width: 1280, height: 320 }
const narrow = { width: 360, height: 320 }

let site: Site
const idleTabs: Tab[] = []

// A sub-path is the harder case: any address that starts from the host's root fails there.
beforeAll(async () => void (site = await openSite('/some/path/')))
afterAll(() => site.close())

/** Demos have their own suite, and as fragments of an app they may bring a second `<main>`. */
const demos = '[data-demo]'
/** The guides have the same header, sidebar and footer as the items. */
const frame = ['header:not(main *)', 'nav:not(main *)', 'footer:not(main *)']

test.concurrent.for(pages)(
  '%s is sound, in light and dark and at 360 px',
  async (path, { expect }) => {
    const tab = idleTabs.pop() ?? (await site.newTab())
    const { page, faults } = tab
    await Promise.all([page.setViewportSize(wide), page.emulateMedia({ colorScheme: 'light' })])
    await tab.visit(path)

    const links = await page.evaluate(() =>
      [...document.querySelectorAll<HTMLAnchorElement>('a[href]')]
        // Sample links lead nowhere, and a link within the page is settled here.
        .filter((link) => !link.matches('.vp-raw [href^="#"]'))
        .filter(
          (link) => !link.matches('[href^="#"]') || !document.getElementById(link.hash.slice(1)),
        )
        .map((link) => link.href),
    )
    const found = {
      links: [...new Set(links)].flatMap((href) => linkFault(href, site.url) ?? []),
      axe: await axeViolations(page, path.startsWith('items/') ? [demos, ...frame] : [demos]),
      overflow: await overflowOf(page),
    }
    await page.setViewportSize(narrow)
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    )
    found.overflow.push(...(await overflowOf(page)))

    const logged = faults.splice(0)
    idleTabs.push(tab)
    expect({ ...found, logged }).toEqual({ links: [], axe: [], overflow: [], logged: [] })
  },
)

test('the checks notice planted faults', async ({ expect }) => {
  const { page, visit } = await site.newTab({ viewport: narrow })
  await visit('404.html')
  await page.locator('main').evaluate((main) => {
    main.innerHTML += '<p style="color: #222; width: 400px">Unreadable in dark</p><button></button>'
  })

  expect(await overflowOf(page)).toHaveLength(1)
  expect(await axeViolations(page)).toEqual([
    expect.stringMatching(/^button-name/),
    expect.stringMatching(/^dark color-contrast/),
  ])
  expect(linkFault(`${site.url}items/nothing.html`, site.url)).toMatch('No such file')
  expect(linkFault(`${site.url}items/badge.html#nothing`, site.url)).toMatch('No such anchor')
})
