import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, KeepAlive, ref } from 'vue'
import { mount, settle } from '#test/browser'
import { mouse } from '#test/raw-input'
import { VibeSlider } from '.'

async function slider(props, dir) {
  const [onUpdate, onCommit] = [vi.fn(), vi.fn()]
  const form = await mount(() =>
    h(
      'form',
      { dir, style: 'width: 216px' },
      h(VibeSlider, { 'name': 's', ...props, onCommit, 'onUpdate:modelValue': onUpdate }),
    ),
  )
  const drag = (from, to) =>
    userEvent.dragAndDrop(form, form, {
      sourcePosition: { x: 8 + from * 2, y: 12 },
      targetPosition: { x: 8 + to * 2, y: 12 },
    })
  return { onUpdate, onCommit, drag, sent: () => new FormData(form).getAll('s') }
}

test.each([
  ['ltr', [0.3, 0.4, 0.3, 0.2, 0.4, 0.2, 2, 0]],
  ['rtl', [0.3, 0.2, 0.1, 0.2, 0.4, 0.2, 2, 0]],
])('in %s, keys move it in exact steps', async (dir, values) => {
  const { onUpdate } = await slider({ defaultValue: 0.2, max: 2, step: 0.1 }, dir)

  await userEvent.keyboard(
    '{Tab}{ArrowUp}{ArrowRight}{ArrowDown}{ArrowLeft}{PageUp}{PageDown}{End}{Home}',
  )

  expect(onUpdate.mock.calls.flat()).toEqual(values)
})

test('thumbs are named, keep their gap, and submit what they show', async () => {
  const { sent } = await slider({
    defaultValue: [20, 60],
    minGap: 5,
    formatOptions: { style: 'unit', unit: 'meter' },
  })

  await userEvent.keyboard('{Tab}{End}{ArrowUp}{Tab}{ArrowUp}')

  expect(sent()).toEqual(['55', '61'])
  await expect
    .element(page.getByRole('slider', { name: 'Maximum' }))
    .toHaveAttribute('aria-valuetext', '61 m')
})

test('a drag takes the nearest thumb, focuses it and commits once', async () => {
  const { drag, onCommit } = await slider({ defaultValue: [20, 60], step: 10 })

  await drag(70, 92)

  expect(onCommit.mock.calls).toEqual([[[20, 90]]])
  await expect.element(page.getByRole('slider', { name: 'Maximum' })).toHaveFocus()
})

test.each([
  [80, ['50', '80']],
  [20, ['20', '50']],
])('thumbs on top of each other part towards %i', async (to, values) => {
  const { drag, sent } = await slider({ defaultValue: [50, 50] })

  await drag(50, to)

  expect(sent()).toEqual(values)
})

test('steps finer than a billionth stay exact', async () => {
  const { drag, onUpdate } = await slider({ max: 1e-10, step: 1e-12 })

  await drag(0, 30)

  expect(onUpdate).toHaveBeenLastCalledWith(3e-11)
})

test('read-only, no drag or key moves a range, and nothing is committed', async () => {
  const { drag, onCommit, sent } = await slider({ defaultValue: [20, 80], readonly: true })

  await userEvent.keyboard('{Tab}{ArrowUp}{Tab}{End}')
  await drag(20, 50)

  expect([sent(), onCommit.mock.calls]).toEqual([['20', '80'], []])
  expect(document.querySelectorAll('[type=range][aria-readonly=true]')).toHaveLength(2)
})

test('a drag ends when KeepAlive puts the page away', async () => {
  const isShown = ref(true)
  const root = await mount(() =>
    h(
      'div',
      h(KeepAlive, () => (isShown.value ? h(VibeSlider) : h('p'))),
    ),
  )
  const { x, y } = root.getBoundingClientRect()

  await mouse.down([x + 100, y + 12])
  expect(root.firstChild).toHaveAttribute('data-dragging')
  isShown.value = false
  await settle()
  await mouse.up([x + 100, y + 12])
  isShown.value = true
  await settle()

  expect(root.firstChild).not.toHaveAttribute('data-dragging')
})
