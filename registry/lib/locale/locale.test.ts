import { expect, test } from 'vitest'
import { h, ref } from 'vue'
import { mount } from '#test/browser'
import { createLocale, useLocale } from '.'

const Reader = {
  props: ['locale'],
  setup(props) {
    const locale = useLocale(() => props.locale)
    return () => h('p', locale.value)
  },
}

test.each([
  ['pt_br', 'pt-BR'],
  ['not a language', 'en'],
])('the attribute lang=%j gives %s', async (lang, locale) => {
  expect((await mount(() => h('div', { lang }, h(Reader)))).textContent).toBe(locale)
})

test("a given locale goes over the app's, which is live and goes over the page's", async () => {
  const locale = ref('de')
  const root = await mount(
    () => h('div', { lang: 'sv' }, [h(Reader), h(Reader, { locale: 'ja' })]),
    { plugins: [createLocale(locale)] },
  )

  locale.value = 'fr'

  await expect.element(root).toHaveTextContent('frja')
})
