import { expect, test } from 'vitest'
import { h } from 'vue'
import { mount } from '#test/browser'
import { controlTextVariants, controlVariants } from '@/components/vibe/control'

test.each([{}, { 'aria-invalid': true }, { disabled: true }, { 'data-readonly': true }])(
  'with %j, a frame looks like a bare input',
  async (state) => {
    const root = await mount(() =>
      h('div', [
        h('input', { class: controlVariants(), ...state }),
        h('div', { class: controlVariants({ frame: true }) }, [
          h('input', { 'class': controlTextVariants(), 'data-control': '', ...state }),
        ]),
      ]),
    )
    const [bare, framed] = [...root.children].map((box) => {
      const { height, border, backgroundColor, opacity } = getComputedStyle(box)
      return { height, border, backgroundColor, opacity }
    })
    expect(framed).toEqual(bare)
  },
)
