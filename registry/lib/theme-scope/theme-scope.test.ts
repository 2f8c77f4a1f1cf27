import { expect, test } from 'vitest'
import { h } from 'vue'
import { mount } from '#test/browser'
import { provideThemeScope, useThemeScope } from '.'

const Reader = {
  setup() {
    const scope = useThemeScope()
    return () => h('p', scope.value)
  },
}

const within = (scope, child) => ({
  setup() {
    provideThemeScope(scope)
    return () => h(child)
  },
})

test('outside a scope there are no attributes', async () => {
  expect((await mount(Reader)).attributes).toHaveLength(0)
})

test('an inner scope goes over an outer one', async () => {
  const inner = within({ class: 'light', style: { '--a': '2' } }, Reader)
  const outer = { class: 'dark', dir: 'rtl', style: { '--a': '1', '--b': '1' } }
  const { className, dir, style } = await mount(within(outer, inner))

  expect([className, dir, style.cssText]).toEqual(['light', 'rtl', '--a: 2; --b: 1;'])
})
