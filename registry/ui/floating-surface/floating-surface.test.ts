import { expect, test } from 'vitest'
import { mount, settle, textContrast } from '#test/browser'
import Basic from './demos/Basic.vue'

test.each(['light', 'dark'])(
  'in %s, a highlighted row stands out and all are readable',
  async (mode) => {
    document.documentElement.className = mode
    const rows = [...(await mount(Basic)).children]
    await settle()

    const [, highlighted, plain] = rows.map((row) => getComputedStyle(row).backgroundColor)
    expect(highlighted).not.toBe(plain)
    expect(Math.min(...rows.map(textContrast))).toBeGreaterThanOrEqual(4.5)
  },
)
