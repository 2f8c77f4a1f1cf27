import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeAlertDialog } from '.'
import UnsavedChanges from './demos/UnsavedChanges.vue'

const button = (name) => page.getByRole('button', { name, exact: true })
const dialog = page.getByRole('alertdialog')
const ask = (props) =>
  mount(() => h(VibeAlertDialog, { title: 'Delete?', defaultOpen: true, ...props }))

test.each([
  ['{Enter}', 0, 1],
  ['{Escape}', 0, 1],
  ['{Tab}{Enter}{Enter}', 1, 0],
])('it starts on Cancel, and %s confirms %i and cancels %i times', async (keys, ...counts) => {
  const [onConfirm, onCancel] = [vi.fn(), vi.fn()]
  await ask({ onConfirm, onCancel })
  await expect.element(button('Cancel')).toHaveFocus()
  await userEvent.keyboard(keys)
  await expect.element(dialog).not.toBeInTheDocument()
  expect([onConfirm.mock.calls.length, onCancel.mock.calls.length]).toEqual(counts)
})

test('it waits for its action, reports a failure, and lets the user try again', async () => {
  const work = Promise.withResolvers()
  const action = vi.fn().mockReturnValueOnce(work.promise)
  const [onConfirm, onError] = [vi.fn(), vi.fn()]
  await ask({ action, onConfirm, onError })
  await button('Confirm').click()
  await userEvent.keyboard('{Escape}{Enter}')
  await expect.element(button('Confirm')).toHaveAttribute('aria-busy', 'true')

  work.reject('offline')
  await expect.element(page.getByRole('alert')).toHaveTextContent('That did not work')
  expect(onError.mock.calls).toEqual([['offline']])

  await userEvent.keyboard('{Enter}')
  await expect.element(dialog).not.toBeInTheDocument()
  expect([action.mock.calls.length, onConfirm.mock.calls.length]).toEqual([2, 1])
})

test('it can guard another dialog, and both then close together', async () => {
  await mount(UnsavedChanges)
  await button('Edit note').click()
  await userEvent.keyboard('{Escape}')
  await button('Discard').click()
  await expect.element(button('Edit note')).toHaveFocus()
  expect(document.querySelector('[inert], .vibe-layer')).toBeNull()
})
