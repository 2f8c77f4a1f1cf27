import { expect, test } from 'vitest'
import { h, ref, shallowRef } from 'vue'
import { mount } from '#test/browser'
import { usePlacement } from '.'

async function place(options, left = ref(300)) {
  const [panel, anchor] = [shallowRef(), shallowRef()]
  const box = { position: 'fixed', top: '200px', width: '100px', height: '20px' }
  await mount({
    setup() {
      usePlacement(panel, anchor, options)
      return () => [
        h('div', { ref: anchor, style: { ...box, left: `${left.value}px` } }),
        h('div', { ref: panel, style: 'width: 60px; height: 40px' }),
      ]
    },
  })
  return () => {
    const { x, y } = panel.value.getBoundingClientRect()
    return [x, y, panel.value.dataset.side]
  }
}

test.each([
  [{}, [320, 220, 'bottom']],
  [{ side: 'top', align: 'end', sideOffset: 6 }, [340, 154, 'top']],
  [{ side: 'right', align: 'start', alignOffset: -5 }, [400, 195, 'right']],
  [{ side: 'left', collisionPadding: { left: 280 } }, [400, 190, 'right']],
  [{ side: 'left', collisionPadding: { left: 280 }, avoidCollisions: false }, [240, 190, 'left']],
])('%j puts it at %j', async (options, expected) => {
  await expect.poll(await place(options)).toEqual(expected)
})

test('it follows an anchor that moves, and stays on the screen', async () => {
  const left = ref(300)
  const position = await place({ align: 'start' }, left)
  await expect.poll(position).toEqual([300, 220, 'bottom'])
  left.value = 990
  await expect.poll(() => position()[0]).toBe(1024 - 8 - 60)
})
