import { expect, test, vi } from 'vitest'
import { emailRule, filledRule, minLengthRule, schemaFromRules, trySubmit } from '.'

test('a schema gives an issue for each broken rule, or else the values', () => {
  const { validate } = schemaFromRules({
    name: filledRule('Blank'),
    again: (again, { name }) => again !== name && 'Differs',
  })['~standard']

  expect(validate({ name: ' ', again: 'x' }).issues).toEqual([
    { path: ['name'], message: 'Blank' },
    { path: ['again'], message: 'Differs' },
  ])
  expect(validate({ name: 'a', again: 'a' })).toEqual({ value: { name: 'a', again: 'a' } })
})

test('an address needs a name and a dotted host', () => {
  const isRefused = emailRule()

  expect(['a+b@mail.example.com', ' é@example.com '].filter(isRefused)).toEqual([])
  expect(['', 'a@b', 'a b@example.com', 'a@example..com', '@example.com'].every(isRefused)).toBe(
    true,
  )
})

test('length counts characters, not code units', () => {
  expect(minLengthRule(2)('😀')).toBe('Use at least 2 characters.')
  expect(minLengthRule(2)('😀😀')).toBe(false)
})

test('a submit has gone through only if it neither threw nor set an error', async () => {
  const form = { errors: {}, setErrors: (errors) => (form.errors = errors) }
  const onError = vi.fn()
  const failure = new Error('Offline')

  expect(await trySubmit(form, () => {})).toBe(true)
  expect(await trySubmit(form, () => form.setErrors({ email: 'Taken' }))).toBe(false)
  expect(await trySubmit(form, () => Promise.reject(failure), onError)).toBe(false)
  expect(form.errors).toEqual({ '': 'Something went wrong. Try again.' })
  expect(onError).toHaveBeenCalledExactlyOnceWith(failure)
})
