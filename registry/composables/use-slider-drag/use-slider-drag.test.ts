import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { mount } from '#test/browser'
import { useSliderDrag } from '.'

test.each([
  ['ltr', 'horizontal', [0.25, 1]],
  ['rtl', 'horizontal', [0.75, 0]],
  ['ltr', 'vertical', [0.5, 0]],
])('%s and %s, it follows a drag past the end', async (dir, orientation, ends) => {
  const positions = []
  const onEnd = vi.fn()
  const root = await mount({
    setup() {
      const track = ref()
      useSliderDrag(track, { orientation, onMove: (position) => positions.push(position), onEnd })
      return () =>
        h(
          'div',
          { style: 'height: 400px' },
          h('div', { ref: track, dir, style: 'width: 100px; height: 100px' }),
        )
    },
  })

  await userEvent.dragAndDrop(root.firstChild, root, { sourcePosition: { x: 25, y: 50 } })

  expect([positions[0], positions.at(-1)]).toEqual(ends.map((end) => expect.closeTo(end)))
  expect(onEnd).toHaveBeenCalledOnce()
})
