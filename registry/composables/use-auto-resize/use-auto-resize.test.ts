import { expect, test } from 'vitest'
import { h, ref } from 'vue'
import { mount } from '#test/browser'
import { useAutoResize } from '.'

test('it fits text set by code, and again when the width changes', async () => {
  const text = ref('')
  const textarea = await mount({
    setup() {
      const element = ref()
      useAutoResize(element, { text })
      const style = 'line-height: 20px; width: 600px'
      return () => h('textarea', { ref: element, rows: 1, value: text.value, style })
    },
  })

  text.value = 'one two\nthree'
  await expect.poll(() => textarea.offsetHeight).toBe(40)
  textarea.style.width = '45px'
  await expect.poll(() => textarea.offsetHeight).toBe(60)
  text.value = ''
  await expect.poll(() => textarea.offsetHeight).toBe(20)
})
