import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser'
import * as v from 'valibot'
import { VibeError } from './errors.ts'

/** Parses JSON as people write it, with comments and trailing commas. */
export function parseJson(text: string, name: string, hint: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    const errors: ParseError[] = []
    const value: unknown = parse(text, errors, { allowTrailingComma: true })
    const [first] = errors
    if (!first) return value

    const line = text.slice(0, first.offset).split('\n').length
    const words = printParseErrorCode(first.error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase()
    const cause = text.trim() ? `${words} on line ${line}` : 'it is empty'
    throw new VibeError('invalid-json', `${name} is not valid JSON: ${cause}.`, hint)
  }
}

/** One line per fault, each naming its field. */
export function describeIssues(issues: v.BaseIssue<unknown>[]): string[] {
  return issues.map((issue) => {
    const field = v.getDotPath(issue)
    if (!field) return 'it should be an object'
    if (issue.received === 'undefined') return `"${field}" is missing`
    if (issue.kind === 'validation') return `"${field}" ${issue.message}`
    return `"${field}" should be ${issue.expected}, not ${issue.received}`
  })
}

export function validate<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  name: string,
  hint: string,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, Array.isArray(value) ? null : value)
  if (result.success) return result.output
  const faults = describeIssues(result.issues).slice(0, 5).join('; ')
  throw new VibeError('invalid-data', `${name} is not valid: ${faults}.`, hint)
}

/** Refuses data that a later Vibe wrote, before its fields are judged by today's rules. */
export function refuseNewerFormat(value: unknown, name: string, supported: number): void {
  const version = (value as { version?: unknown } | null)?.version
  if (typeof version !== 'number' || version <= supported) return
  throw new VibeError(
    'newer-format',
    `${name} has format version ${version}, and this Vibe reads up to version ${supported}.`,
    'Upgrade Vibe to the release that wrote it, or a later one.',
  )
}
