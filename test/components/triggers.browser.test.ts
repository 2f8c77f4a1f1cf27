import { describe, expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { h, ref } from 'vue'
import { mount, settle } from '#test/browser'
import { VibeAlertDialog } from '@/components/vibe/alert-dialog'
import { VibeButton } from '@/components/vibe/button'
import { VibeCommandDialog } from '@/components/vibe/command'
import { VibeDialog } from '@/components/vibe/dialog'
import { VibeDrawer } from '@/components/vibe/drawer'
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import { VibePopover } from '@/components/vibe/popover'
import { VibeSheet } from '@/components/vibe/sheet'
import { VibeTooltip } from '@/components/vibe/tooltip'

const titled = { title: 'Title' }
const AppButton = {
  setup:
    (_, { slots }) =>
    () =>
      h('button', slots.default()),
}
const button = (type, props) => h(type, props, { default: () => 'Open' })

async function pressInForm(render) {
  const onSubmit = vi.fn((event) => event.preventDefault())
  await mount(() => h('form', { onSubmit }, [render()]))
  await page.getByText('Open').click()
  return onSubmit
}

describe.each([
  ['dialog', VibeDialog, titled],
  ['sheet', VibeSheet, titled],
  ['drawer', VibeDrawer, titled],
  ['alert dialog', VibeAlertDialog, titled],
  ['popover', VibePopover, {}],
  ['dropdown menu', VibeDropdownMenu, { items: [{ label: 'Run' }] }],
  ['command dialog', VibeCommandDialog, { items: [{ label: 'Run' }] }],
])('in a form, the trigger of a %s', (_name, overlay, props) => {
  test.each([
    ['a VibeButton', () => button(VibeButton)],
    ['a native button', () => button('button')],
    ["the app's own button", () => button(AppButton)],
    ['a button in a tooltip', () => h(VibeTooltip, { text: 'Hint' }, () => button(VibeButton))],
  ])('only opens it when it is %s', async (_name, trigger) => {
    const onSubmit = await pressInForm(() => h(overlay, props, { trigger }))
    await expect.element(page.getByText('Open')).toHaveAttribute('aria-expanded', 'true')
    expect(onSubmit).not.toHaveBeenCalled()
  })
})

test('a trigger that says it submits does', async () => {
  const trigger = () => button(VibeButton, { type: 'submit' })
  expect(await pressInForm(() => h(VibeDialog, titled, { trigger }))).toHaveBeenCalledOnce()
})

test('a button whose type is bound to undefined does not submit', async () => {
  expect(await pressInForm(() => button(VibeButton, { type: undefined }))).not.toHaveBeenCalled()
})

describe.each([
  ['popover', VibePopover],
  ['dropdown menu', VibeDropdownMenu],
])('an open %s', (_name, overlay) => {
  const panel = () => document.querySelector('[data-dismissable-layer]')
  const top = () => panel()?.getBoundingClientRect().top

  async function openWith(trigger) {
    const state = ref('first')
    await mount(() =>
      h('div', [h(overlay, null, { trigger: () => trigger(state.value) }), h('p', 'Next')]),
    )
    await page.getByText('Open').click()
    await expect.poll(top).toBe(126)
    return state
  }
  const at = (y, props) =>
    button('button', { style: `position: fixed; top: ${y}px; height: 20px`, ...props })

  test('follows a trigger that is swapped, which then closes it', async () => {
    const state = await openWith((key) => at(key === 'first' ? 100 : 200, { key }))
    state.value = 'second'
    await expect.poll(top).toBe(226)
    await page.getByText('Open').click()
    await expect.poll(panel).toBeNull()
  })

  test('stays while its trigger is hidden, and closes when that is gone', async () => {
    const state = await openWith((now) =>
      now === 'gone' ? null : at(100, { hidden: now === 'hidden' }),
    )
    state.value = 'hidden'
    await settle()
    await settle()
    expect([top(), panel().dataset.state]).toEqual([126, 'open'])

    state.value = 'first'
    await settle()
    await settle()
    state.value = 'gone'
    await expect.poll(panel).toBeNull()
  })
})
