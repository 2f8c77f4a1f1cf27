import { expect, test } from 'vitest'
import { commands, page, userEvent } from 'vitest/browser'
import { h, nextTick, ref } from 'vue'
import { mount, settle, unmountAll } from '#test/browser'
import { useScrollLock } from '.'
import Basic from './demos/Basic.vue'

function mountTallPage(...locks) {
  return mount({
    setup() {
      locks.forEach((locked) => useScrollLock(locked))
      return () =>
        h('div', { style: 'height: 300vh' }, [
          h('p', { style: 'position: fixed; right: 0' }, 'Fixed'),
          h('p', { style: 'position: sticky; top: 0' }, 'Sticky'),
        ])
    },
  })
}

const isLocked = () => getComputedStyle(document.body).overflow === 'hidden'

test('the wheel does nothing while locked, and nothing on the page moves', async () => {
  const locked = ref(false)
  const root = await mountTallPage(locked)
  const tops = () => [...root.children].map((child) => child.getBoundingClientRect().top)
  scrollTo(0, 200)
  const before = tops()

  locked.value = true
  await userEvent.wheel(page.getByText('Sticky'), { delta: { y: 100 } })
  await settle()
  expect([scrollY, tops()]).toEqual([200, before])

  locked.value = false
  await userEvent.wheel(page.getByText('Sticky'), { delta: { y: 100 } })
  await expect.poll(() => scrollY).toBeGreaterThan(200)
})

test('the last of several locks lets go, by unmounting too', async () => {
  const first = ref(true)
  await mountTallPage(first, true)

  first.value = false
  await nextTick()
  expect(isLocked()).toBe(true)
  unmountAll()
  expect(isLocked()).toBe(false)
})

test('an element locks by itself', async () => {
  const log = (await mount(Basic)).querySelector('ol')

  await page.getByRole('button').click()

  expect(getComputedStyle(log).overflowY).toBe('hidden')
  expect(isLocked()).toBe(false)
})

test('nothing shifts sideways where scrollbars take up space', async () => {
  const { scrollbar, locks, before, during, after } = await commands.runWithClassicScrollbars(
    '/test/support/pages/scroll-lock.ts',
  )

  expect(scrollbar).toBeGreaterThan(0)
  expect([locks, during, after]).toEqual([2, before, before])
})
