import { expect, test } from 'vitest'
import { h, nextTick, ref } from 'vue'
import { mount } from '#test/browser'
import { createLabels, provideLabels, useLabels } from '.'

const Pager = {
  setup() {
    const word = useLabels('pager', { next: 'Next', page: 'Page {page} of {total}' })
    return () => h('p', `${word('page', { page: 0, total: '$&' })}, ${word('next')}`)
  },
}

test('without labels the words are English, with their values filled in', async () => {
  expect((await mount(Pager)).textContent).toBe('Page 0 of $&, Next')
})

test("nested labels go over the app's, and both are live", async () => {
  const labels = ref({ 'pager.next': 'Weiter', 'pager.page': 'Seite {page}' })
  const Section = {
    setup() {
      provideLabels({ 'pager.next': 'Vor' })
      return () => h(Pager)
    },
  }
  const pager = await mount(Section, { plugins: [createLabels(labels)] })
  expect(pager.textContent).toBe('Seite 0, Vor')

  labels.value = { 'pager.page': 'Sida {page}' }
  await nextTick()
  expect(pager.textContent).toBe('Sida 0, Vor')
})
