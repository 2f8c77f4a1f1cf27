import { describe, expect, onTestFinished, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { mount, settle } from '#test/browser'
import { centreOf } from '#test/touch'
import { VibeDialog } from '@/components/vibe/dialog'
import { VibePopover } from '@/components/vibe/popover'
import { VibeToaster } from '@/components/vibe/toast'
import { useToast } from '@/composables/use-toast'
import { kinds } from './layer-kinds'

const find = (selector) => document.querySelector(selector)
const bar = 'position: fixed; inset: 0 0 auto; height: 60px'
const header = `<header id="high" style="${bar}; z-index: 99999">Shop</header>`
const popup = '<p id="popup" style="position: fixed; inset: 0; z-index: 50">Theirs</p>'

function addToPage(html, parent = document.body) {
  const template = document.createElement('div')
  template.setHTMLUnsafe(html)
  const nodes = [...template.children]
  parent.append(...nodes)
  onTestFinished(() => nodes.forEach((node) => node.remove()))
  return nodes[0]
}

/** What is painted on top at an element's centre. Hit testing passes over whatever is inert. */
function topAt(element) {
  const inert = [...document.querySelectorAll('[inert]')]
  for (const each of inert) each.inert = false
  const { x, y } = centreOf(element)
  const top = document.elementFromPoint(x, y)
  for (const each of inert) each.inert = true
  return top
}

const expectOnTop = (selector) =>
  expect
    .poll(() => find(selector)?.contains(topAt(find(selector))), { message: selector })
    .toBe(true)

async function openDialog(body = () => 'Body') {
  const open = ref(true)
  await mount(() => h(VibeDialog, { title: 'Title', open: open.value }, body))
  await expect.poll(() => find('.vibe-dialog-backdrop')).toBeTruthy()
  await settle()
  return async () => {
    const count = () => document.querySelectorAll('.vibe-layer').length
    const before = count()
    open.value = false
    await expect.poll(count).toBe(before - 1)
  }
}

describe('a dialog', () => {
  test.each([
    ['in the app', `<div><div>${header}</div></div>`],
    ['directly in the body', header],
    ['in a wrapper with no box', `<div style="display: contents">${header}</div>`],
    ['in a wrapper whose z-index does nothing', `<div style="z-index: 1">${header}</div>`],
    ['after thousands of elements', `<div>${'<i></i>'.repeat(5000)}<div>${header}</div></div>`],
    ['in a shadow root', `<div><template shadowrootmode="open">${header}</template></div>`],
    ['with a live region in it', header.replace('Shop', '<b>Shop</b><i aria-live="polite"></i>')],
    ['with a transition', header.replace('99999', '99999; transition: all 60s')],
    ['with an inline !important', header.replace('99999', '2147483647 !important;')],
    [
      'with an !important rule',
      `<div><style>#high { ${bar}; z-index: 99999 !important }</style><p id="high">Shop</p></div>`,
    ],
  ])('covers a high header %s, and leaves it as it was', async (_name, html) => {
    const root = addToPage(html)
    const high = root.shadowRoot?.firstElementChild ?? find('#high')
    const state = () => [
      high.hasAttribute('style'),
      high.style.cssText,
      getComputedStyle(high).zIndex,
    ]
    const before = state()

    const close = await openDialog()
    expect(topAt(high)).toBe(find('.vibe-dialog-backdrop'))
    await close()
    expect(state()).toEqual(before)
  })

  test('covers a header that arrives later, until the last dialog closes', async () => {
    const app = addToPage('<div></div>')
    const closeFirst = await openDialog()
    const high = addToPage(header, app)
    await expect.poll(() => topAt(high)).toBe(find('.vibe-dialog-backdrop'))

    const closeSecond = await openDialog()
    await closeFirst()
    expect(topAt(high)).toBe(find('.vibe-dialog-backdrop'))
    await closeSecond()
    expect(topAt(high)).toBe(high)
  })

  test("keeps an app's modal above its own backdrop", async () => {
    addToPage(`<div><p id="modal" style="${bar}; z-index: 1055">Modal</p></div>`)
    addToPage('<div style="position: fixed; inset: 0; z-index: 1050"></div>')
    await openDialog()
    await expectOnTop('.vibe-dialog')
    find('.vibe-dialog-backdrop').style.visibility = 'hidden'
    await expectOnTop('#modal')
  })

  test.each([
    ['a live region', '<section aria-live="polite"></section>', `${bar}; z-index: 9999`],
    ['an empty box', '<div style="position: fixed; z-index: 1090"></div>', bar],
  ])("stays below the app's own toasts, in %s", async (_name, html, style) => {
    const toaster = addToPage(html, addToPage('<div></div>'))
    await openDialog()
    addToPage(`<p id="toast" role="alert" style="${style}">Saved</p>`, toaster)
    await settle()
    await expectOnTop('#toast')
  })
})

test.each([
  ['dialog', VibeDialog, { title: 'Title' }],
  ['popover', VibePopover, {}],
])("another library's popup stays above a %s", async (name, overlay, props) => {
  addToPage(header)
  await mount(() =>
    h(
      overlay,
      { ...props, open: true },
      { trigger: () => h('button', 'Open'), default: () => 'Body' },
    ),
  )
  await expectOnTop(`.vibe-${name}`)
  const theirs = addToPage(`<div>${popup}</div>`).firstElementChild
  await expect.poll(() => topAt(find(`.vibe-${name}`))).toBe(theirs)
})

// A navigation menu's panel stays in the page, beside its button.
const layers = Object.entries(kinds).filter(([name]) => name !== 'navigation-menu')

test.each(layers)("a %s opens above the app's modal", async (_name, kind) => {
  const style = 'position: fixed; inset: 0; padding: 100px; z-index: 1055; background: white'
  const modal = await mount(() => h('div', { style }, [kind.render(() => 'Body')]))
  const trigger = modal.querySelector('[role=combobox], [aria-haspopup], button')
  if (kind.opensBy === 'hover') await userEvent.hover(trigger)
  else await userEvent.click(trigger, { button: kind.opensBy ?? 'left' })
  await expectOnTop('[data-dismissable-layer]')
  await userEvent.hover(document.documentElement, { position: { x: 1, y: 1 }, force: true })
})

test('a popover rises above a sticky header, and a dialog that it opens above both', async () => {
  addToPage('<header style="position: sticky; top: 0; height: 400px; z-index: 99999"></header>')
  const trigger = () => h('button', 'Open')
  const dialog = () => h(VibeDialog, { title: 'Title' }, { trigger: () => h('button', 'More') })
  await mount(() => h(VibePopover, { side: 'top' }, { trigger, default: dialog }))
  await page.getByText('Open').click()
  await expectOnTop('.vibe-popover')

  await page.getByText('More').click()
  await expect
    .poll(() => topAt(find('.vibe-popover'))?.closest('.vibe-layer')?.textContent)
    .toContain('Title')
  addToPage(popup)
  await expectOnTop('#popup')
})

test('toasts are above a raised layer and the highest of modals', async () => {
  addToPage('<div style="position: fixed; inset: 0; z-index: 2147483000"></div>')
  let toast
  await mount({
    setup() {
      toast = useToast()
      const slots = { trigger: () => h('button', 'Open'), default: () => 'Body' }
      return () => [h(VibeToaster), h(VibePopover, { open: true }, slots)]
    },
  })
  await expectOnTop('.vibe-popover')
  toast('Saved')
  addToPage(popup)
  await expectOnTop('.vibe-toast')
})
