import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { h, onMounted } from 'vue'
import { mount, settle } from '#test/browser'
import { createLabels } from '@/lib/labels'
import { provideThemeScope } from '@/lib/theme-scope'
import { useToast } from '.'

const cards = () => [...document.querySelectorAll('.vibe-toast')]
const shown = () => cards().map((card) => `${card.dataset.variant}: ${card.textContent.trim()}`)
const stages = {
  loading: 'Saving',
  success: (name) => `Saved ${name}`,
  error: (why) => `No ${why}`,
}

test.each([
  ['resolve', 'success: Saved disk'],
  ['reject', 'danger: No disk'],
])('one toast follows a promise to %s', async (outcome, text) => {
  await mount(() => h('p'))
  const work = Promise.withResolvers()
  expect(useToast().promise(work.promise, stages)).toBe(work.promise)
  await expect.poll(shown).toEqual([expect.stringMatching(/^loading: .*Saving$/)])
  work[outcome]('disk')
  await expect.poll(shown).toEqual([text])
})

test('once its toast is closed, a promise reports only a failure', async () => {
  await mount(() => h('p'))
  const toast = useToast()
  toast.promise(Promise.resolve('disk'), stages)
  toast.promise(Promise.reject('room'), stages)
  toast.dismiss()
  await settle()
  await expect.poll(shown).toEqual(['danger: No room'])
})

test('a toast has the theme of its caller, and the labels of the app from anywhere', async () => {
  const Caller = {
    setup() {
      provideThemeScope({ class: 'dark', dir: 'rtl' })
      const toast = useToast()
      onMounted(() => toast('Inside'))
      return () => h('p')
    },
  }
  await mount(Caller, { plugins: [createLabels({ 'toast.dismiss': 'Weg' })] })
  useToast()('Outside')

  await expect.poll(() => page.getByRole('button', { name: 'Weg' }).all()).toHaveLength(2)
  expect(cards().map((card) => card.matches('.dark:dir(rtl)'))).toEqual([true, false])
})

test('it can be called during setup', async () => {
  await mount({
    setup() {
      useToast()('Welcome')
      return () => h('p')
    },
  })
  await expect.poll(shown).toEqual(['neutral: Welcome'])
})
