import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { createMemoryHistory, createRouter, useRoute } from 'vue-router'
import { mount, unmountAll } from '#test/browser'
import { createLabels } from '@/lib/labels'
import { provideThemeScope } from '@/lib/theme-scope'
import { useModal } from '.'
import Result from './demos/Result.vue'

const button = (name) => page.getByRole('button', { name })
const Body = { emits: ['close'], render: () => h('p', 'Body') }
const leftOver = () => document.querySelector('.vibe-layer, body > [hidden], [inert]')

test('it gives what the body emits, returns focus and leaves nothing behind', async () => {
  await mount(Result)
  await button('In Inbox').click()
  await button('Travel').click()
  await expect.element(button('In Travel')).toHaveFocus()
  expect(leftOver()).toBeNull()
})

test.each([
  ['{Tab}{Enter}', true],
  ['{Escape}', false],
])('after %s, confirm gives %s', async (keys, answer) => {
  const asked = useModal().confirm({ title: 'Sure?' })
  await expect.element(button('Cancel')).toHaveFocus()
  await userEvent.keyboard(keys)
  expect(await asked).toBe(answer)
  await expect.poll(leftOver).toBeNull()
})

test('outside a component it has the router, labels and direction of the app', async () => {
  document.documentElement.dir = 'rtl'
  const router = createRouter({
    history: createMemoryHistory(),
    routes: [{ path: '/:page?', component: Body }],
  })
  await router.push('/orders')
  await mount(() => h('p'), { plugins: [router, createLabels({ 'dialog.close': 'Zu' })] })
  const Path = {
    emits: ['close'],
    setup() {
      const route = useRoute()
      return () => route.path
    },
  }

  const result = useModal().open(Path, { title: 'Where' })
  await expect.element(page.getByRole('dialog')).toHaveTextContent('/orders')
  await expect.element(page.getByRole('dialog')).toHaveAttribute('dir', 'rtl')
  await button('Zu').click()
  expect(await result).toBeUndefined()
})

test("it keeps its caller's theme, outlives the caller, and ends with the app", async () => {
  const hasCaller = ref(true)
  let result
  const Caller = {
    setup() {
      provideThemeScope({ class: 'dark' })
      const modal = useModal()
      return () =>
        h('button', { onClick: () => (result = modal.open(Body, { title: 'Hi' })) }, 'Open')
    },
  }
  await mount(() => h('div', hasCaller.value ? h(Caller) : []))
  await button('Open').click()
  hasCaller.value = false
  await expect.element(button('Open')).not.toBeInTheDocument()
  expect(page.getByRole('dialog').element().closest('.dark')).not.toBeNull()

  unmountAll()
  expect(await result).toBeUndefined()
  expect(leftOver()).toBeNull()
})

test('closeAll ends those that show and those that have not appeared yet', async () => {
  const modal = useModal()
  const first = modal.open(Body, { title: 'First' })
  await expect.element(page.getByRole('dialog')).toBeVisible()
  const second = modal.confirm({ title: 'Second' })
  modal.closeAll()
  expect([await first, await second]).toEqual([undefined, false])
  await expect.poll(leftOver).toBeNull()
})
