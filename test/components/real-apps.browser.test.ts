// Overlays among what real pages have: native dialogs, shadow roots, KeepAlive and other libraries.
import * as radix from 'radix-vue'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { createApp, h, KeepAlive, ref } from 'vue'
import { mount, settle } from '#test/browser'
import { mouse } from '#test/raw-input'
import { centreOf } from '#test/touch'
import { VibeDialog } from '@/components/vibe/dialog'
import { VibeLayer } from '@/components/vibe/layer'
import { VibeMenuItem, VibeMenuSurface } from '@/components/vibe/menu'
import { VibeSelect } from '@/components/vibe/select'
import { useModal } from '@/composables/use-modal'
import { useToast } from '@/composables/use-toast'
import { kinds } from './layer-kinds'

const layers = Object.entries(kinds).filter(([name]) => name !== 'navigation-menu')
const triggerIn = (root) => root.querySelector('[role=combobox], [aria-haspopup], button')
const contentIn = (root) => root.querySelector('[data-dismissable-layer][data-slot]')
const click = (element, button = 'left') =>
  userEvent.click(page.elementLocator(element), { button })

async function open(kind, trigger) {
  // From elsewhere, so that the pointer arrives even if the last test left it here.
  await mouse.move([1, 1])
  if (kind.opensBy === 'hover') await userEvent.hover(trigger)
  else await click(trigger, kind.opensBy)
}

/** Waits until the pointer would hit the element: it is on top, on the screen and not inert. */
async function expectInReach(find) {
  await expect.poll(find).toBeTruthy()
  await expect
    .poll(async () => {
      await settle()
      const { x, y } = centreOf(find())
      return find().contains(find().getRootNode().elementFromPoint(x, y))
    })
    .toBe(true)
}

/** A small box that clips and moves whatever is fixed inside it. */
const cramped =
  'margin: auto; padding: 8px; width: 200px; height: 60px; overflow: hidden; translate: 0 4px'

async function inNativeDialog(render) {
  const dialog = await mount(() => h('dialog', { style: cramped }, [render()]))
  dialog.showModal()
  document.activeElement.blur()
  return dialog
}

describe('in a native modal dialog', () => {
  test.each(layers)('a %s can be used, and Escape closes it alone', async (_name, kind) => {
    const dialog = await inNativeDialog(() => kind.render(() => h('p', 'Inside')))
    await open(kind, triggerIn(dialog))
    await expectInReach(() => contentIn(dialog))

    await userEvent.keyboard('{Escape}')
    await expect.poll(() => contentIn(dialog)).toBeNull()
    expect(dialog.open).toBe(true)
    expect(dialog.querySelector('[inert]')).toBeNull()
  })

  test('an option is under its select and can be clicked', async () => {
    const dialog = await inNativeDialog(kinds.select.render)
    await click(triggerIn(dialog))
    const edge = (element, side) => Math.round(element.getBoundingClientRect()[side])
    await expect
      .poll(() => edge(contentIn(dialog), 'top'))
      .toBe(edge(dialog.firstElementChild, 'bottom') + 6)
    await page.getByRole('option', { name: 'Lisbon' }).click()
    expect(triggerIn(dialog)).toHaveTextContent('Lisbon')
  })

  test.each(['close', 'remove'])(
    'a confirmation from code is above it, and outlasts its %s',
    async (end) => {
      const dialog = await inNativeDialog(() => h('button', 'Delete'))
      const answer = useModal().confirm({ title: 'Sure?' })
      await expectInReach(() => contentIn(document))
      const app = dialog.parentElement
      dialog[end]()
      await expect.poll(() => app.inert).toBe(true)

      await page.getByRole('button', { name: 'Confirm' }).click()
      expect(await answer).toBe(true)
      await expect.poll(() => document.querySelector('[inert]')).toBeNull()
    },
  )

  test('a toast is above it, and outlasts it', async () => {
    const dialog = await inNativeDialog(() => h('button', 'Save'))
    useToast()('Saved', { duration: Infinity })
    await expectInReach(() => document.querySelector('.vibe-toast'))
    dialog.close()
    await expectInReach(() => document.querySelector('.vibe-toast'))
  })
})

test.each(layers)('in a native popover, a %s is above it', async (_name, kind) => {
  const popover = await mount(() =>
    h('div', { popover: 'auto', style: cramped }, [kind.render(() => h('p', 'Inside'))]),
  )
  popover.showPopover()
  await open(kind, triggerIn(popover))
  await expectInReach(() => contentIn(document))
})

describe('in a shadow root', () => {
  function inShadowRoot(render) {
    const host = document.body.appendChild(document.createElement('div'))
    host.style.cssText = cramped
    const root = host.attachShadow({ mode: 'open' })
    root.append(...[...document.querySelectorAll('style')].map((style) => style.cloneNode(true)))
    const app = createApp({ render })
    app.mount(root.appendChild(document.createElement('div')))
    onTestFinished(() => {
      app.unmount()
      host.remove()
    })
    return root
  }

  test.each(layers)('a %s keeps its styles, closes, and gives focus back', async (_name, kind) => {
    const root = inShadowRoot(() => kind.render(() => h('p', 'Inside')))
    await open(kind, triggerIn(root))
    await expectInReach(() => contentIn(root))
    expect(getComputedStyle(contentIn(root)).boxShadow).not.toBe('none')

    await userEvent.keyboard('{Escape}')
    await expect.poll(() => contentIn(root)).toBeNull()
    if (kind.opensBy !== 'hover') await expect.poll(() => root.activeElement).toBe(triggerIn(root))
  })

  test('a dialog blocks the whole page, keeps Tab, and closes by its backdrop', async () => {
    const outside = await mount(() => h('button', 'Page'))
    const root = inShadowRoot(() => kinds.dialog.render(() => h('input')))
    await click(triggerIn(root))
    await expect.poll(() => root.activeElement?.localName).toBe('input')
    await userEvent.keyboard('{Tab}{Tab}')
    expect(root.activeElement.localName).toBe('input')
    expect(outside.closest('[inert]')).not.toBeNull()

    await userEvent.click(root.querySelector('.vibe-dialog-backdrop'), { position: { x: 5, y: 5 } })
    await expect.poll(() => outside.closest('[inert]')).toBeNull()
  })

  test('a dialog that starts open is inside it', async () => {
    const root = inShadowRoot(() => h(VibeDialog, { title: 'Title', defaultOpen: true }))
    await expect.poll(() => root.querySelector('[role=dialog]')).not.toBeNull()
  })

  test('a select takes a click on an option, and follows the reset of its form', async () => {
    const root = inShadowRoot(() => h('form', [kinds.select.render()]))
    await click(triggerIn(root))
    await page.getByRole('option', { name: 'Lisbon' }).click()
    expect(triggerIn(root)).toHaveTextContent('Lisbon')
    root.querySelector('form').reset()
    await expect.poll(() => triggerIn(root).textContent).toBe('')
  })
})

test.each(layers)('a page that KeepAlive puts away lets go of its %s', async (_name, kind) => {
  const isHere = ref(true)
  const Page = { render: () => h('div', { style: 'padding: 80px' }, [kind.render(() => 'Inside')]) }
  const Next = { render: () => h('button', 'Next page') }
  const root = await mount(() => h('div', [h(KeepAlive, () => h(isHere.value ? Page : Next))]))
  await open(kind, triggerIn(root))
  await expectInReach(() => contentIn(document))

  isHere.value = false
  await expectInReach(() => page.getByText('Next page').query())
  expect(
    document.querySelector('[data-dismissable-layer], [inert], [data-scroll-locked]'),
  ).toBeNull()

  isHere.value = true
  await settle()
  if (!kind.modal) return
  await expectInReach(() => contentIn(document))
  await userEvent.keyboard('{Escape}')
  await expect.poll(() => document.querySelector('[inert]')).toBeNull()
})

describe("with the primitives' own overlays", () => {
  const theirPopover = (content) =>
    h(radix.PopoverRoot, () => [h(radix.PopoverTrigger, () => 'Theirs'), content()])
  const body = () => h('button', 'In theirs')

  test.each(layers)(
    'a %s in their modal dialog can be used, and closes alone',
    async (_name, kind) => {
      const onUpdate = vi.fn()
      await mount(() =>
        h(radix.DialogRoot, { 'open': true, 'onUpdate:open': onUpdate }, () =>
          h(radix.DialogPortal, () => [
            h(radix.DialogOverlay, { style: 'position: fixed; inset: 0; z-index: 50' }),
            h(
              radix.DialogContent,
              { style: `position: fixed; inset: 0; z-index: 50; ${cramped}; height: 120px` },
              () => [
                h(radix.DialogTitle, () => 'Theirs'),
                h(radix.DialogDescription, { tabindex: 0 }, () => 'Modal'),
                h('div', { id: 'ours' }, [kind.render(() => h('p', 'Inside'))]),
              ],
            ),
          ]),
        ),
      )
      const trigger = await vi.waitFor(() => triggerIn(document.getElementById('ours')))
      await open(kind, trigger)
      await expectInReach(() => contentIn(document))
      await userEvent.keyboard('{Escape}')
      await expect.poll(() => contentIn(document)).toBeNull()

      if (kind.opensBy !== 'hover' && !kind.ignoresOutside) {
        await open(kind, trigger)
        await expectInReach(() => contentIn(document))
        await mouse.down([4, 760])
        await mouse.up([4, 760])
        await expect.poll(() => contentIn(document)).toBeNull()
      }
      expect(onUpdate).not.toHaveBeenCalled()
    },
  )

  test.each([
    [
      'portal',
      () => h(radix.PopoverPortal, () => h(radix.PopoverContent, { class: 'z-50' }, body)),
    ],
    ['VibeLayer', () => h(VibeLayer, { content: radix.PopoverContent, class: 'z-50' }, body)],
  ])(
    'their popover, in a %s, is usable in a dialog and closes before it',
    async (_name, content) => {
      await mount(() =>
        h(VibeDialog, { title: 'Ours', defaultOpen: true }, () => theirPopover(content)),
      )
      await page.getByText('Theirs', { exact: true }).click()
      await page.getByText('In theirs').click()
      await userEvent.keyboard('{Escape}')
      await expect.element(page.getByText('In theirs')).not.toBeInTheDocument()
      expect(document.querySelector('.vibe-dialog')).toHaveAttribute('data-state', 'open')
      await userEvent.keyboard('{Escape}')
      await expect.element(page.getByText('Ours')).not.toBeInTheDocument()
    },
  )

  test("Vibe's rows work in their menu", async () => {
    const onSelect = vi.fn()
    await mount(() =>
      h(radix.DropdownMenuRoot, { modal: false }, () => [
        h(radix.DropdownMenuTrigger, () => 'Theirs'),
        h(VibeMenuSurface, { content: radix.DropdownMenuContent }, () => [
          h(VibeMenuItem, () => 'One'),
          h(VibeMenuItem, { onSelect }, () => 'Two'),
        ]),
      ]),
    )
    await page.getByText('Theirs').click()
    await expect.element(page.getByRole('menu')).toHaveFocus()
    await userEvent.keyboard('{ArrowDown}t{Enter}')
    expect(onSelect).toHaveBeenCalledOnce()
    await expect.element(page.getByRole('menu')).not.toBeInTheDocument()
  })
})

test.each(layers)(
  'a %s closes as before with all of its base classes deleted',
  async (_name, kind) => {
    const root = await mount(() =>
      h('div', { style: 'padding: 80px' }, [kind.render(() => 'Inside')]),
    )
    await open(kind, triggerIn(root))
    await expectInReach(() => contentIn(document))
    for (const part of document.querySelectorAll('[class*=vibe-]'))
      part.classList.remove(...[...part.classList].filter((name) => name.startsWith('vibe-')))

    if (kind.ignoresOutside) await userEvent.keyboard('{Escape}')
    else await mouse.down([4, 4]).then(() => mouse.up([4, 4]))
    await expect.poll(() => contentIn(document)).toBeNull()
  },
)

test('a click on an option is not a click on the label or the row around the select', async () => {
  const onClick = vi.fn()
  await mount(() => h('label', { onClick }, ['City', h(VibeSelect, { options: ['Accra'] })]))
  await userEvent.keyboard('{Tab}{Enter}')
  await page.getByRole('option').click()
  await expect.element(page.getByRole('option')).not.toBeInTheDocument()
  expect(onClick).not.toHaveBeenCalled()
})
