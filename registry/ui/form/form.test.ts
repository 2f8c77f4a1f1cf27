import * as v from 'valibot'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import * as yup from 'yup'
import { z } from 'zod'
import { h, reactive, ref } from 'vue'
import { mount, settle, takeWarnings } from '#test/browser'
import { VibeInput } from '@/components/vibe/input'
import { VibeForm, VibeFormField } from '.'

const field = (name, props) =>
  h(VibeFormField, { name, label: name, key: name, ...props }, () => h(VibeInput))
const box = (name) => page.getByRole('textbox', { name, exact: true })
const send = () => page.getByRole('button', { name: 'Send' }).click()

async function mountForm(props, fields) {
  const form = ref()
  const onSubmit = vi.fn()
  await mount(() =>
    h(VibeForm, { ref: form, onSubmit, ...props }, (api) => [
      fields(api),
      h('button', 'Send'),
      h('button', { type: 'reset' }, 'Reset'),
    ]),
  )
  return { form: form.value, onSubmit }
}

test.each([
  [
    'Zod',
    z.object({
      user: z.object({ name: z.string().trim().min(1, 'Name it') }),
      pets: z.array(z.string().min(2, 'Too short')),
    }),
  ],
  [
    'Valibot',
    v.object({
      user: v.object({ name: v.pipe(v.string(), v.trim(), v.minLength(1, 'Name it')) }),
      pets: v.array(v.pipe(v.string(), v.minLength(2, 'Too short'))),
    }),
  ],
  [
    'Yup',
    yup.object({
      user: yup.object({ name: yup.string().trim().required('Name it') }),
      pets: yup.array(yup.string().min(2, 'Too short')),
    }),
  ],
])('with %s, nested errors reach their fields and the output is submitted', async (_, schema) => {
  const { onSubmit } = await mountForm({ validationSchema: schema }, () => [
    field('pets[0]'),
    field('user.name'),
  ])

  await send()
  await expect.element(box('pets[0]')).toHaveFocus()
  await expect.element(box('pets[0]')).toHaveAccessibleDescription('Too short')
  await expect.element(box('user.name')).toHaveAccessibleDescription('Name it')
  expect(onSubmit).not.toHaveBeenCalled()

  await userEvent.keyboard('Rex')
  await expect.element(box('pets[0]')).not.toHaveAttribute('aria-invalid')
  await userEvent.keyboard('{Tab} Ada {Enter}')
  await expect
    .poll(() => onSubmit.mock.calls[0]?.[0])
    .toEqual({ user: { name: 'Ada' }, pets: ['Rex'] })
})

test('an error waits for a blur, spares untouched fields, and goes with a reset', async () => {
  const validationSchema = z.object({ a: z.string().min(3, 'Short'), b: z.string().min(3) })
  const { form } = await mountForm({ validationSchema }, () => [field('a'), field('b')])

  await userEvent.keyboard('{Tab}x')
  expect([form.errors, form.isDirty]).toEqual([{}, true])
  await userEvent.tab()
  await expect.poll(() => form.errors).toEqual({ a: 'Short' })
  expect(form.touched).toEqual({ a: true })

  await page.getByText('Reset').click()
  await settle()
  expect([form.errors, form.touched, form.isDirty]).toEqual([{}, {}, false])
})

test('an error shown on blur does not move a button from under the pointer', async () => {
  const onClick = vi.fn()
  await mountForm({}, () => [field('a', { required: true }), h('a', { onClick }, 'Help')])

  await box('a').click()
  await page.getByText('Help').click({ delay: 50, position: { x: 2, y: 2 } })

  expect(onClick).toHaveBeenCalledOnce()
  await expect.element(box('a')).toHaveAccessibleDescription('This field is required.')
})

test('the late result of an earlier check is dropped', async () => {
  const answers = {}
  const isFree = (name) => new Promise((resolve) => (answers[name] = resolve))
  const validationSchema = v.objectAsync({
    a: v.pipeAsync(v.string(), v.checkAsync(isFree, 'Taken')),
  })
  const { form, onSubmit } = await mountForm({ validationSchema }, () => field('a'))

  await userEvent.keyboard('{Tab}x{Enter}y')
  answers.xy(true)
  answers.x(false)
  await settle()
  expect(form.errors).toEqual({})

  answers.xy(true)
  await expect.poll(() => onSubmit.mock.calls.map(([values]) => values)).toEqual([{ a: 'xy' }])
})

test('it submits once at a time, and shows the errors of the server until they are edited', async () => {
  const reply = Promise.withResolvers()
  const onSubmit = vi.fn(async (_, form) => form.setErrors(await reply.promise))
  const { form } = await mountForm({ onSubmit }, () => [field('a'), field('b')])

  await userEvent.keyboard('{Tab}{Enter}{Enter}')
  expect([onSubmit.mock.calls.length, form.isSubmitting]).toEqual([1, true])

  reply.resolve({ 'b.0': 'Taken', '': 'Nothing was saved' })
  await expect.element(box('b')).toHaveFocus()
  await expect.element(box('b')).toHaveAccessibleDescription('Taken')
  await expect.element(page.getByRole('alert')).toHaveTextContent('Nothing was saved')
  expect(form.isSubmitting).toBe(false)

  await userEvent.keyboard('x')
  await expect.element(box('b')).not.toHaveAttribute('aria-invalid')
})

test('errors follow their rows, and one with no field takes focus itself', async () => {
  const validationSchema = z.object({ rows: z.array(z.string().min(1, 'Blank')).min(1, 'Add one') })
  const { form } = await mountForm(
    { validationSchema, initialValues: { rows: ['a'] } },
    ({ values }) => values.rows.map((_, index) => field(`rows.${index}`)),
  )

  form.append('rows', '')
  expect(await form.validate()).toBe(false)
  form.remove('rows', 0)
  await expect.poll(() => form.errors).toEqual({ 'rows.0': 'Blank' })

  form.remove('rows', 0)
  await send()
  await expect.element(page.getByRole('alert')).toHaveFocus()
})

test('a field that goes away takes its error with it', async () => {
  const isShown = ref(true)
  const { form } = await mountForm({}, () => isShown.value && field('a', { required: true }))
  expect(await form.validate()).toBe(false)

  isShown.value = false

  await expect.poll(() => form.errors).toEqual({})
})

test('late initial values fill a clean form, spare an edited one, and are never changed', async () => {
  const initialValues = reactive({ a: '' })
  await mountForm({ initialValues }, () => field('a'))

  initialValues.a = 'loaded'
  await expect.element(box('a')).toHaveValue('loaded')
  await box('a').fill('typed')
  expect(initialValues.a).toBe('loaded')
  initialValues.a = 'again'
  await settle()
  await expect.element(box('a')).toHaveValue('typed')
})

test('any input can be wired through the slot', async () => {
  const { form } = await mountForm({}, () =>
    h(
      VibeFormField,
      { name: 'a', label: 'a' },
      ({ value, attrs, handleChange, handleBlur, isTouched }) =>
        h('input', {
          ...attrs,
          value,
          title: String(isTouched),
          onInput: handleChange,
          onBlur: handleBlur,
        }),
    ),
  )

  await userEvent.keyboard('{Tab}hi{Tab}')

  expect(form.values).toEqual({ a: 'hi' })
  await expect.element(box('a')).toHaveAttribute('title', 'true')
})

test('a keystroke among 200 fields re-renders one', async () => {
  const names = Array.from({ length: 200 }, (_, index) => `f${index}`)
  const updated = new Set()
  const spy = {
    updated() {
      updated.add(this.$el.closest?.('.vibe-field, form'))
    },
  }
  const validationSchema = z.object(
    Object.fromEntries(names.map((name) => [name, z.string().min(1)])),
  )
  const form = await mount(
    () => h(VibeForm, { validationSchema }, () => names.map((name) => field(name))),
    {
      plugins: [(app) => app.mixin(spy)],
    },
  )
  form.requestSubmit()
  await expect.poll(() => document.activeElement.name).toBe('f0')
  updated.clear()

  await userEvent.keyboard('x')
  await settle()

  expect([...updated].filter(Boolean)).toEqual([form.querySelector('.vibe-field')])
})

test('outside a form, a form field warns by name and still shows its control', async () => {
  await mount(() => field('a'))

  await box('a').fill('works')

  expect(takeWarnings()).toEqual([expect.stringContaining('VibeFormField')])
})

test('errors with no field take the focus without their classes', async () => {
  const { form } = await mountForm({}, () => field('a'))
  form.setErrors({ '': 'Nothing was saved' })
  await page.getByRole('alert').click()
  page.getByRole('alert').element().className = ''
  await box('a').click()

  form.setErrors({ '': 'Nothing was saved' })

  await expect.element(page.getByRole('alert')).toHaveFocus()
})
