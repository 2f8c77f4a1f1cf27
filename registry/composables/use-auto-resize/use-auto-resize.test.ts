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
      const style = 'line-height: 2; width: 60ch'
      return () => h('textarea', { ref: element, rows: 1, value: text.value, style })
    },
  })

  const lineHeight = parseFloat(getComputedStyle(textarea).lineHeight)
  const lines = () => textarea.offsetHeight / lineHeight

  // A zero is 1ch wide in every font.
  text.value = '000 000\n000'
  await expect.poll(lines).toBe(2)
  textarea.style.width = '4ch'
  await expect.poll(lines).toBe(3)
  text.value = ''
  await expect.poll(lines).toBe(1)
})
