import { normalizePath } from './values'

interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[]
}

type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] }

/** The part of the Standard Schema interface that a form uses. Zod, Valibot and Yup all have it. */
export interface FormSchema<Output> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>
  }
}

/** Messages by path, such as `guests.0.name`. The empty path is the form as a whole. */
export type FormErrors = Record<string, string | undefined>

/** The schema's output, or else the first message for each path. */
export async function runSchema<Output>(
  schema: FormSchema<Output> | undefined,
  values: unknown,
): Promise<{ output?: Output; errors: FormErrors }> {
  if (!schema) return { output: values as Output, errors: {} }

  const result = await schema['~standard'].validate(values)
  if (!result.issues) return { output: result.value, errors: {} }

  const errors: FormErrors = {}
  for (const { path = [], message } of result.issues) {
    const keys = path.map((part) => String(typeof part === 'object' ? part.key : part))
    errors[normalizePath(keys.join('.'))] ??= message
  }
  return { errors }
}
