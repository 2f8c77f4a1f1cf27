import type { FormApi, FormSchema } from '@/components/vibe/form'

/** Gives what is wrong with a value, or nothing when it is right. */
export type FormRule<Value, Values = unknown> = (
  value: Value,
  values: Values,
) => string | false | undefined

/** Turns a rule for each field into a schema for `VibeForm`. */
export function schemaFromRules<Values extends object>(rules: {
  [Name in keyof Values]?: FormRule<Values[Name], Values>
}): FormSchema<Values> {
  function validate(input: unknown): ReturnType<FormSchema<Values>['~standard']['validate']> {
    const values = input as Values
    const issues = (Object.keys(rules) as (keyof Values)[]).flatMap((name) => {
      const message = rules[name]?.(values[name], values)
      return message ? [{ path: [name], message }] : []
    })
    // A copy, so that what a handler keeps does not change with the form.
    return issues.length > 0 ? { issues } : { value: { ...values } }
  }

  return { '~standard': { validate } }
}

/** The text must be more than spaces. */
export function filledRule(message: string): FormRule<string> {
  return (text) => !text.trim() && message
}

const emailPattern = /^[^\s@]+@[^\s@.]+(?:\.[^\s@.]+)+$/

/** Catches slips, such as a missing domain. Only a message that arrives proves an address. */
export function emailRule(message = 'Enter an address such as ada@example.com.'): FormRule<string> {
  return (text) => !emailPattern.test(text.trim()) && message
}

/** The text must have at least this many characters. */
export function minLengthRule(
  length: number,
  message = `Use at least ${length} characters.`,
): FormRule<string> {
  return (text) => [...text].length < length && message
}

/**
 * Runs a form's handler, and says whether it went through: it neither threw nor set an error.
 * What it throws goes to `onError`. The user sees `message`, which gives no internals away.
 */
export async function trySubmit(
  form: Pick<FormApi<object>, 'errors' | 'setErrors'>,
  work: () => unknown,
  onError?: (error: unknown) => void,
  message = 'Something went wrong. Try again.',
): Promise<boolean> {
  try {
    await work()
  } catch (error) {
    form.setErrors({ '': message })
    onError?.(error)
  }
  return !Object.values(form.errors).some(Boolean)
}
