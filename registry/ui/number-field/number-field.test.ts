import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeForm, VibeFormField } from '@/components/vibe/form'
import { VibeNumberField } from '.'

async function numberField(props) {
  const form = await mount(() => h('form', h(VibeNumberField, { name: 'n', ...props })))
  return { form, input: form.querySelector('input'), sent: () => new FormData(form).get('n') }
}

test.each([
  [{ locale: 'de-DE' }, '1234,5', '1.234,5', '1234.5'],
  [{ locale: 'ar-EG' }, '١٢٫٥', '١٢٫٥', '12.5'],
  [{}, '-0.12345', '-0.12345', '-0.12345'],
  [{ formatOptions: { style: 'percent' } }, '15', '15%', '0.15'],
  [{ formatOptions: { style: 'currency', currency: 'USD' } }, '1,000.129', '$1,000.13', '1000.13'],
])('with %j, %s shows as %s and submits %s', async (props, typed, text, number) => {
  const { input, sent } = await numberField(props)

  await userEvent.fill(input, typed)
  await userEvent.tab()

  expect([input.value, sent()]).toEqual([text, number])
})

test.each([
  [{}, '12 apples', 'Enter a number, such as 12.5.'],
  [{ locale: 'de-DE' }, '1.5', 'Enter a number, such as 12,5.'],
  [{ min: 10 }, '5', 'Enter 10 or more.'],
  [{ max: 10, tooHighLabel: 'Höchstens {max}' }, '50', 'Höchstens 10'],
])('with %j, %j stays, blocks the form and is explained', async (props, typed, message) => {
  const { form, input } = await numberField(props)

  await userEvent.fill(input, typed)
  expect(input).not.toHaveAttribute('aria-invalid')
  await userEvent.tab()

  expect(input).toHaveValue(typed)
  expect(input).toHaveAccessibleDescription(message)
  expect(form.checkValidity()).toBe(false)

  form.reset()
  await expect.poll(() => [input.value, form.checkValidity()]).toEqual(['', true])
})

test('in a VibeForm, unreadable text blocks an optional field', async () => {
  const onSubmit = vi.fn()
  await mount(() =>
    h(VibeForm, { onSubmit }, () => h(VibeFormField, { name: 'n' }, () => h(VibeNumberField))),
  )

  await userEvent.keyboard('{Tab}x{Enter}')

  await expect.element(page.getByRole('spinbutton')).toHaveAccessibleDescription(/Enter a number/)
  expect(onSubmit).not.toHaveBeenCalled()
})

test('keys and buttons step exactly, within the limits', async () => {
  const onUpdate = vi.fn()
  const { input } = await numberField({
    'defaultValue': 0.25,
    'step': 0.1,
    'min': 0,
    'max': 2,
    'onUpdate:modelValue': onUpdate,
  })

  await page.getByRole('button', { name: 'Increase' }).click()
  expect(input).toHaveFocus()
  await userEvent.keyboard('{PageUp}{ArrowDown}{PageDown}{End}{ArrowUp}{Home}{ArrowUp}')

  expect(onUpdate.mock.calls.flat()).toEqual([0.3, 1.3, 1.2, 0.2, 2, 0, 0.1])
})
