import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { createApp, h, ref } from 'vue'
import { VibeAccordion } from '@/components/vibe/accordion'
import { VibeBreadcrumb } from '@/components/vibe/breadcrumb'
import { VibeCarousel, VibeCarouselContent, VibeCarouselItem } from '@/components/vibe/carousel'
import { VibeChart } from '@/components/vibe/chart'
import { VibeCommand } from '@/components/vibe/command'
import { VibeDataTable } from '@/components/vibe/data-table'
import { VibeResizable, VibeResizableHandle, VibeResizablePanel } from '@/components/vibe/resizable'
import { VibeShortcut } from '@/components/vibe/shortcut'
import { VibeTabs } from '@/components/vibe/tabs'
import { VibeTree } from '@/components/vibe/tree'
import { useClickOutside } from '@/composables/use-click-outside'
import { useFocusTrap } from '@/composables/use-focus-trap'
import { useLocale } from '@/lib/locale'
import { settle } from '../support/browser'

/** Mounts in a shadow root that has the page's styles, under an element in German. */
async function mountInShadow(component) {
  const host = document.body.appendChild(document.createElement('div'))
  host.lang = 'de'
  const root = host.attachShadow({ mode: 'open' })
  root.append(...[...document.querySelectorAll('style')].map((style) => style.cloneNode(true)))
  const app = createApp(typeof component === 'function' ? { render: component } : component)
  app.mount(root.appendChild(document.createElement('div')))
  onTestFinished(() => {
    app.unmount()
    host.remove()
  })
  await settle()
  return root
}

const items = ['One', 'Two', 'Three'].map((label) => ({ value: label, label }))

test.for([
  ['an accordion', () => h(VibeAccordion, { items }), '{ArrowDown}'],
  ['tabs', () => h(VibeTabs, { items }), '{ArrowRight}'],
  ['a tree', () => h(VibeTree, { items, label: 'Numbers' }), 'tw'],
  [
    'a breadcrumb',
    () => h(VibeBreadcrumb, { items: items.map((each) => ({ ...each, href: '#' })), max: 2 }),
    '{Tab}{Enter}',
  ],
])('keys move focus through %s', async ([, render, keys]) => {
  const root = await mountInShadow(render)
  await userEvent.keyboard(`{Tab}${keys}`)
  await expect.poll(() => root.activeElement?.textContent.trim()).toBe('Two')
})

test('a palette finds and runs a command, and typing in it presses no shortcut', async () => {
  const [onSelect, onPressed] = [vi.fn(), vi.fn()]
  await mountInShadow(() => [
    h(VibeCommand, { items, onSelect }),
    h(VibeShortcut, { keys: 't', listen: true, onPressed }),
  ])
  await userEvent.keyboard('{Tab}t{ArrowDown}{Enter}')
  expect([onSelect.mock.calls, onPressed.mock.calls]).toEqual([[[items[2]]], []])
})

test('a handle resizes panels by key and by drag', async () => {
  await mountInShadow(() =>
    h(VibeResizable, { style: 'width: 500px; height: 100px' }, () => [
      h(VibeResizablePanel, { defaultSize: 40 }),
      h(VibeResizableHandle),
      h(VibeResizablePanel, () => h('p', 'Second')),
    ]),
  )
  const handle = page.getByRole('separator')
  await userEvent.keyboard('{Tab}{ArrowRight}')
  await expect.element(handle).toHaveAttribute('aria-valuenow', '45')

  await userEvent.dragAndDrop(handle, page.getByText('Second'))
  await expect.poll(() => Number(handle.element().ariaValueNow)).toBeGreaterThan(60)
})

test('a carousel brings the slide with focus into view', async () => {
  await mountInShadow(() =>
    h(VibeCarousel, { label: 'Numbers' }, () =>
      h(VibeCarouselContent, () =>
        items.map(({ label }) => h(VibeCarouselItem, () => h('button', label))),
      ),
    ),
  )
  await userEvent.keyboard('{Tab}{Tab}{Tab}')
  await expect.element(page.getByText('2 of 3')).toBeInTheDocument()
})

test('a chart has a tooltip, with numbers in the language around the shadow root', async () => {
  const data = [{ name: 'One', sum: 1234.5 }]
  await mountInShadow(() =>
    h(VibeChart, { label: 'Sums', data, category: 'name', series: [{ key: 'sum' }] }),
  )
  await page.getByRole('img', { name: 'Sums' }).hover()
  await expect.element(page.getByRole('status')).toHaveTextContent('1.234,5')
})

test('a virtual table scrolls to further rows', async () => {
  const rows = Array.from({ length: 500 }, (_, id) => ({ id }))
  const columns = [{ key: 'id', label: 'Number' }]
  await mountInShadow(() =>
    h(VibeDataTable, { rows, columns, rowKey: 'id', label: 'Rows', virtual: true }),
  )
  await page.getByRole('cell', { name: '3', exact: true }).wheel({ delta: { y: 50_000 } })
  await expect.element(page.getByRole('cell', { name: '499' })).toBeVisible()
})

test('a trap keeps focus, a click knows inside from outside, and the locale is found', async () => {
  const onOutside = vi.fn()
  const root = await mountInShadow({
    setup() {
      const [box, locale] = [ref(), useLocale()]
      useFocusTrap(box, { allowOutsideClick: true })
      useClickOutside(box, onOutside)
      return () =>
        h('div', [
          h('p', { ref: box }, [h('button', 'First'), h('button', 'Last')]),
          h('button', `Outside, in ${locale.value}`),
        ])
    },
  })
  await page.getByText('Last').click()
  await userEvent.keyboard('{Tab}')
  expect(root.activeElement.textContent).toBe('First')
  expect(onOutside).not.toHaveBeenCalled()

  await page.getByText('Outside, in de').click()
  expect(onOutside).toHaveBeenCalledOnce()
})
