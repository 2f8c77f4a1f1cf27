import { beforeEach, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, nextTick } from 'vue'
import { mount, settle } from '#test/browser'
import { swipe } from '#test/touch'
import { VibeDialog } from '@/components/vibe/dialog'
import { useToast } from '@/composables/use-toast'
import { VibeToaster } from '.'
import Undo from './demos/Undo.vue'

const toast = useToast()
const button = (name) => page.getByRole('button', { name })
const titles = () => [...document.querySelectorAll('.vibe-toast p')].map((p) => p.textContent)

beforeEach(() =>
  userEvent.hover(document.documentElement, { position: { x: 0, y: 0 }, force: true }),
)

test('toasts over the limit wait their turn, in one region', async () => {
  await mount(() => h(VibeToaster, { max: 2, duration: Infinity }))
  const [first] = ['One', 'Two', 'Three'].map((title) => toast(title))
  await expect.poll(titles).toEqual(['One', 'Two'])
  toast.dismiss(first)
  await expect.poll(titles).toEqual(['Two', 'Three'])
  expect(document.querySelectorAll('.vibe-toaster')).toHaveLength(1)
})

test.each([
  ['hover', () => page.getByText('Saved').hover(), () => button('Away').hover()],
  ['focus', () => userEvent.keyboard('{F8}'), () => button('Away').click()],
])('%s stops the clock, which then goes on', async (_name, hold, letGo) => {
  const onDismiss = vi.fn()
  await mount(() => h('button', 'Away'))
  const id = toast('Saved', { duration: Infinity })
  await expect.poll(titles).toEqual(['Saved'])
  await hold()

  toast('Saved', { id, duration: 1, onDismiss })
  await settle()
  await settle()
  expect(onDismiss).not.toHaveBeenCalled()

  await letGo()
  await expect.poll(titles).toEqual([])
  expect(onDismiss).toHaveBeenCalledOnce()
})

test('the live region is there, empty, before the first toast, and an error is an alert', async () => {
  await mount(() => h('p'))
  toast.error('Failed')
  await nextTick()
  const region = document.querySelector('.vibe-toaster[aria-live=polite]')
  expect(region.textContent).toBe('')
  await expect.poll(() => region.querySelector('[role=alert]')?.textContent).toBe('Failed')
})

test('an action runs once and closes its toast', async () => {
  await mount(Undo)
  await button('Archive one of 12').click()
  await button('Undo').click()
  await expect.element(button('Archive one of 12')).toHaveFocus()
  await expect.poll(titles).toEqual([])
})

test.each([
  ['its button', () => button('Dismiss').click()],
  ['F8 and Escape', () => userEvent.keyboard('{F8}{Escape}')],
  ['a swipe', () => swipe(page.getByText('Saved').element(), { x: -200 })],
])('over a dialog, %s closes the toast alone', async (_name, dismiss) => {
  await mount(() => h(VibeDialog, { title: 'Edit', defaultOpen: true }, () => h('input')))
  toast('Saved', { duration: Infinity })
  await page.getByText('Saved').hover()
  await dismiss()
  await expect.poll(titles).toEqual([])
  await expect.element(page.getByRole('dialog')).toHaveAttribute('data-state', 'open')
  await expect.element(page.getByRole('textbox')).toHaveFocus()
})

test('a toast stays usable when a dialog opens after it', async () => {
  await mount(() => h(VibeDialog, { title: 'Edit' }, { trigger: () => h('button', 'Open') }))
  toast('Saved', { duration: Infinity })
  await button('Open').click()
  await button('Dismiss').click()
  await expect.poll(titles).toEqual([])
})
