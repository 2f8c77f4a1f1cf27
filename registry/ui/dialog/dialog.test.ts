import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { mount, settle, takeWarnings } from '#test/browser'
import { VibeDrawer } from '@/components/vibe/drawer'
import { VibeSheet } from '@/components/vibe/sheet'
import { createLabels } from '@/lib/labels'
import { VibeDialog, VibeDialogContent, VibeDialogTitle, VibeDialogTrigger } from '.'
import Basic from './demos/Basic.vue'
import Form from './demos/Form.vue'
import LongContent from './demos/LongContent.vue'
import Required from './demos/Required.vue'

const button = (name) => page.getByRole('button', { name, exact: true })
const dialog = page.getByRole('dialog')
const pressBackdrop = (options) =>
  userEvent.click(document.querySelector('.vibe-dialog-backdrop'), {
    position: { x: 5, y: 5 },
    ...options,
  })

test('it is named and described, keeps Tab inside, and gives focus back', async () => {
  await mount(Basic)
  await userEvent.keyboard('{Tab}{Enter}')
  await expect.element(dialog).toHaveAccessibleName('Publish this page?')
  await expect.element(dialog).toHaveAccessibleDescription('It goes live at example.com/pricing.')
  await expect.element(button('Not yet')).toHaveFocus()
  await userEvent.tab({ shift: true })
  await expect.element(button('Close')).toHaveFocus()
  await userEvent.tab()
  await expect.element(button('Not yet')).toHaveFocus()
  await userEvent.keyboard('{Escape}')
  await expect.element(button('Publish')).toHaveFocus()
  expect(document.querySelector('[inert], .vibe-layer')).toBeNull()
})

test('the backdrop closes it on a main-button press only', async () => {
  await mount(Basic)
  await button('Publish').click()
  await pressBackdrop({ button: 'right' })
  await expect.element(dialog).toHaveAttribute('data-state', 'open')
  await pressBackdrop()
  await expect.element(button('Publish')).toHaveFocus()
})

test('when not dismissible, only its own buttons close it; autofocus works every time', async () => {
  await mount(Required)
  for (let time = 0; time < 2; time++) {
    await button('Time out').click()
    await userEvent.keyboard('{Escape}')
    await pressBackdrop()
    await expect.element(button('Stay signed in')).toHaveFocus()
    expect(button('Close').query()).toBeNull()
    await userEvent.keyboard('{Enter}')
    await expect.element(dialog).not.toBeInTheDocument()
  }
})

test('the parts hold a form, and Escape during composition leaves it open', async () => {
  await mount(Form)
  await page.getByRole('button').click()
  const escape = new KeyboardEvent('keydown', { key: 'Escape', isComposing: true, bubbles: true })
  page.getByRole('textbox').element().dispatchEvent(escape)
  await userEvent.keyboard('Autumn{Enter}')
  await expect.element(button('Rename “Autumn”')).toHaveFocus()
})

test('on a phone a long body scrolls by keyboard, with the footer in view', async () => {
  await page.viewport(360, 640)
  await mount(LongContent)
  await page.getByRole('button').click()
  await settle()
  await expect.element(dialog).toBeInViewport({ ratio: 1 })
  await expect.element(button('Done')).toBeInViewport({ ratio: 1 })
  await userEvent.keyboard('{End}')
  await expect.element(page.getByText('Version 2.1', { exact: true })).toBeInViewport()
})

test('an owner can refuse to close it, and the close button is translated', async () => {
  const onUpdate = vi.fn()
  await mount(() => h(VibeDialog, { 'title': 'Hallo', 'open': true, 'onUpdate:open': onUpdate }), {
    plugins: [createLabels({ 'dialog.close': 'Schließen' })],
  })
  await button('Schließen').click()
  expect(onUpdate.mock.calls).toEqual([[false]])
  await expect.element(dialog).toHaveAttribute('data-state', 'open')
  await expect.element(dialog).not.toHaveAttribute('aria-describedby')
})

test('one dialog can hand over to another that is written before it', async () => {
  const step = ref(0)
  const next = (to) => () => h('button', { onClick: () => (step.value = to) }, `To ${to}`)
  const root = await mount(() =>
    h('div', [
      next(1)(),
      h(VibeDialog, { title: 'Second', open: step.value === 2 }, next(0)),
      h(VibeDialog, { title: 'First', open: step.value === 1 }, next(2)),
    ]),
  )
  await button('To 1').click()
  await button('To 2').click()
  await expect.element(page.getByText('First')).not.toBeInTheDocument()
  expect(root.closest('[inert]')).not.toBeNull()
  await button('To 0').click()
  await expect.element(button('To 1')).toHaveFocus()
})

describe.each(Object.entries({ VibeDialog, VibeSheet, VibeDrawer }))('%s', (_name, overlay) => {
  test('with a title that is not there yet is closed, and keeps the title as it closes', async () => {
    const row = ref()
    const props = () => ({
      title: row.value?.name,
      open: !!row.value,
      style: '--motion-fast: 60s; --motion-normal: 60s',
    })
    const root = await mount(() => h('div', [h(overlay, props(), () => `Age ${row.value?.age}`)]))
    expect(root.textContent).toBe('')

    row.value = { name: 'Ada', age: 36 }
    await expect.element(dialog).toHaveAccessibleName('Ada')
    row.value = undefined
    await expect.element(dialog).toHaveAttribute('data-state', 'closed')
    expect(dialog).toHaveAccessibleName('Ada')
    expect(root.textContent).toBe('')
  })

  test('with such a title, a body that cannot be drawn yet does no harm', async () => {
    const row = undefined
    const root = await mount(() => h('div', [h(overlay, { title: row?.name }, () => row.name)]))
    expect(root.textContent).toBe('')
  })

  test.each([{}, { title: undefined }])('with %o still takes the parts', async (props) => {
    await mount(() =>
      h(overlay, props, () => [
        h(VibeDialogTrigger, () => 'Open'),
        h(VibeDialogContent, () => h(VibeDialogTitle, () => 'Parts')),
      ]),
    )
    await button('Open').click()
    await expect.element(dialog).toHaveAccessibleName('Parts')
  })
})

test.each([
  [() => h(VibeDialog, { open: true }, () => h(VibeDialogContent)), 'A dialog needs a title'],
  [() => h(VibeDialog, { 'title': 'Title', 'onUpdate:visible': () => {} }), 'Use v-model:open.'],
  [() => h(VibeDialogTrigger), 'VibeDialogTrigger belongs inside VibeDialog.'],
])('a mistake gets a warning: %#', async (render, warning) => {
  await mount(render)
  await settle()
  expect(takeWarnings()).toEqual([expect.stringContaining(warning)])
})

test('Tab goes round when the last control is a group of radios, hidden or disabled', async () => {
  const radio = (checked) => h('input', { type: 'radio', name: 'plan', checked })
  await mount(() =>
    h(VibeDialog, { title: 'Plan', open: true, closeButton: false }, () => [
      h('button', 'First'),
      [radio(true), radio(false)],
      h('button', { hidden: true }),
      h('fieldset', { disabled: true }, h('input')),
    ]),
  )
  await expect.element(button('First')).toHaveFocus()
  await userEvent.keyboard('{Tab}{Tab}')
  expect(button('First')).toHaveFocus()
  await userEvent.tab({ shift: true })
  expect(page.getByRole('radio', { checked: true })).toHaveFocus()
})

test('while it fades out, neither a second click nor Enter acts', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault())
  const body = ({ close }) =>
    h('form', { onSubmit: [onSubmit, close] }, [h('input'), h('button', 'Save')])
  const props = { title: 'Name', defaultOpen: true, style: '--motion-fast: 600s' }
  await mount(() => h(VibeDialog, props, body))
  await button('Save').dblClick()
  await userEvent.keyboard('{Enter}{Shift>}{Tab}{/Shift}{Enter}')
  expect(onSubmit).toHaveBeenCalledOnce()
})

test('focus starts at the top when the first control is far down', async () => {
  const body = () => [h('p', { style: 'height: 2000px' }, 'Terms'), h('input')]
  await mount(() => h(VibeDialog, { title: 'Terms', open: true }, body))
  await expect.element(dialog).toHaveFocus()
})
