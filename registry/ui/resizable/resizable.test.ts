import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { mount, settle, takeWarnings, unmountAll } from '#test/browser'
import { VibeResizable, VibeResizableHandle, VibeResizablePanel } from '.'

async function mountGroup({ group = {}, first = {}, handle = {} } = {}) {
  const size = ref(40)
  const model = () => ({ 'size': size.value, 'onUpdate:size': (next) => (size.value = next) })
  await mount(() =>
    h(VibeResizable, { style: 'width: 500px; height: 200px', ...group }, () => [
      h(VibeResizablePanel, { minSize: 20, maxSize: 70, ...model(), ...first }, () =>
        h('p', 'First'),
      ),
      h(VibeResizableHandle, handle),
      h(VibeResizablePanel, () => 'Second'),
    ]),
  )
  await settle()
  return { size, handle: page.getByRole('separator', { name: 'Resize' }) }
}

test.each([
  ['ltr', 'horizontal', '{ArrowRight}', 'vertical'],
  ['rtl', 'horizontal', '{ArrowLeft}', 'vertical'],
  ['rtl', 'vertical', '{ArrowDown}', 'horizontal'],
])('%s, %s: %s grows the first panel', async (dir, orientation, key, line) => {
  document.documentElement.dir = dir
  const { size, handle } = await mountGroup({ group: { orientation } })

  await userEvent.keyboard(`{Tab}${key}`)

  await expect.element(handle).toHaveAttribute('aria-valuenow', '45')
  await expect.element(handle).toHaveAttribute('aria-orientation', line)
  expect(size.value).toBe(45)
})

test.each([
  ['ltr', 20, 70],
  ['rtl', 70, 20],
])('Home and End stop at the limits (%s)', async (dir, home, end) => {
  document.documentElement.dir = dir
  const { size } = await mountGroup()

  await userEvent.keyboard('{Tab}{Home}')
  expect(size.value).toBe(home)
  await userEvent.keyboard('{End}')
  expect(size.value).toBe(end)
})

test('follows a drag, and remembers it under its key', async () => {
  const group = { storageKey: 'test' }
  const { size, handle } = await mountGroup({ group })

  await userEvent.dragAndDrop(handle, page.getByText('Second'), {
    targetPosition: { x: 100, y: 50 },
  })
  expect(size.value).toBeCloseTo(60, 0)
  await expect.poll(() => JSON.stringify(localStorage)).toContain(`[${size.value},`)
  unmountAll()

  expect((await mountGroup({ group })).size.value).toBeCloseTo(60, 0)
})

test('shuts from code or with Enter, and is then out of reach', async () => {
  const { size, handle } = await mountGroup({ first: { collapsible: true } })
  const isInert = () => !!page.getByText('First').element().closest('[inert]')

  size.value = 0
  await expect.poll(isInert).toBe(true)
  await userEvent.keyboard('{Tab}{Enter}')
  await expect.element(handle).toHaveAttribute('aria-valuenow', '20')
  expect(isInert()).toBe(false)

  await userEvent.keyboard('{Enter}')
  await expect.poll(() => size.value).toBe(0)
})

test('a disabled handle is no tab stop', async () => {
  await mountGroup({ handle: { disabled: true } })
  const next = await mount(() => h('button', 'Next'))

  await userEvent.tab()

  expect(next).toHaveFocus()
})

test('parts outside a group warn by name', async () => {
  const root = await mount(() =>
    h('div', [h(VibeResizablePanel, () => 'Alone'), h(VibeResizableHandle)]),
  )

  expect(root).toHaveTextContent('Alone')
  expect(takeWarnings().join()).toMatch(/VibeResizablePanel belongs.*VibeResizableHandle belongs/s)
})
