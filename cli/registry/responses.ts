import * as v from 'valibot'
import { VibeError } from '../errors.ts'
import { parseJson, validate } from '../validate.ts'
import { itemSchema, limits, type Item } from './schema.ts'

export const tellTheOwner = "Check the address, or tell the registry's owner."

export function isHtml(text: string): boolean {
  return text.trimStart().startsWith('<')
}

/** Whether an error is 403 or a page, which some hosts also answer for a file that is not there. */
export function isRefusal(error: unknown): error is VibeError {
  if (!(error instanceof VibeError)) return false
  // 401 always asks for credentials.
  const isForbidden = error.code === 'unauthorised' && /^[^(]*\(403\b/.test(error.message)
  return isForbidden || error.code === 'html-response'
}

export function parseResponse(text: string, label: string): unknown {
  if (!isHtml(text)) return parseJson(text, label, tellTheOwner)
  throw new VibeError(
    'html-response',
    `${label} is an HTML page, not a registry's JSON.`,
    'Check the address: it may be a login page, or a site that answers every path.',
  )
}

/** A registry that is served from a database writes `null` for a field that it leaves out. */
export function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.filter((each) => each !== null).map(withoutNulls)
  if (typeof value !== 'object' || value === null) return value
  const entries = Object.entries(value).filter(([, each]) => each !== null)
  return Object.fromEntries(entries.map(([key, each]) => [key, withoutNulls(each)]))
}

export function parseItem(text: string, label: string): Item {
  const json = parseResponse(text, label)
  const asGiven = v.safeParse(itemSchema, json)
  const item = asGiven.success
    ? asGiven.output
    : validate(itemSchema, withoutNulls(json), label, tellTheOwner)
  refuseTooManyFiles(item, label)
  return item
}

export function refuseTooManyFiles({ files = [] }: Item, label: string): void {
  if (files.length <= limits.filesPerItem) return
  throw new VibeError(
    'limit',
    `${label} has more than the limit of 2,000 files per item.`,
    tellTheOwner,
  )
}
