import { VibeError } from '../errors.ts'
import type { Registries } from '../project/config.ts'
import type { ItemRecord } from '../project/records.ts'

// An entry of "registries", and the requests that it describes.

/** What sources need to know of the project. Its functions are called only when needed. */
export interface SourceContext {
  /** Stored paths are relative to this folder. */
  root: string
  registries: Registries
  /** The registries in components.json, for namespaces that `registries` lacks. */
  borrowedRegistries: () => Registries
  /** What `{style}` stands for. */
  style: () => string
  /** A variable from the environment, or from the project's `.env` files. */
  variable: (name: string) => string | undefined
  recordOf: (id: string) => Pick<ItemRecord, 'source' | 'needs'> | undefined
  warn: (text: string) => void
  /** Given when cached answers may stand in for a registry that is out of reach. */
  onStale?: (label: string) => void
}

export type Endpoint = Exclude<Registries[string], string>

export function endpointOf(entry: Registries[string]): Endpoint {
  return typeof entry === 'string' ? { url: entry } : entry
}

export function withStyle(endpoint: Endpoint, context: SourceContext): Endpoint {
  const { url } = endpoint
  // `${style}` is a variable.
  return { ...endpoint, url: url.replace(/(?<!\$)\{style\}/g, () => context.style()) }
}

/** Every registry that a URL could belong to, by namespace. */
export function knownEndpoints(context: SourceContext): [string, Endpoint][] {
  const own = Object.entries(context.registries)
  try {
    const borrowed = Object.entries(context.borrowedRegistries())
    return [...own, ...borrowed.filter(([namespace]) => !(namespace in context.registries))].map(
      ([namespace, entry]) => [namespace, withStyle(endpointOf(entry), context)],
    )
  } catch (error) {
    // A URL can be fetched without components.json, so a fault in that file must not stop it.
    if (!(error instanceof VibeError)) throw error
    return own.map(([namespace, entry]) => [namespace, endpointOf(entry)])
  }
}

/** Fills in `${NAME}` and `${NAME:-default}`. */
export function expand(
  text: string,
  context: SourceContext,
  whenUnset: (name: string) => string = refuseUnset,
): string {
  return text.replace(
    /\$\{(\w+)(?::-([^}]*))?\}/g,
    (_, name: string, fallback?: string) => context.variable(name) || (fallback ?? whenUnset(name)),
  )
}

function refuseUnset(name: string): never {
  throw new VibeError(
    'missing-variable',
    `A registry needs the variable ${name}, which is not set.`,
    `Set ${name} in your environment or in .env.local.`,
  )
}

/** The configured registry on a URL's origin, whose credentials a request to it may carry. */
export function endpointAt(url: string, context: SourceContext): Endpoint | undefined {
  const origin = URL.parse(url)?.origin
  const onOrigin = knownEndpoints(context)
    .map(([, endpoint]) => {
      const filled = expand(endpoint.url, context, () => '')
      return { endpoint, filled, start: filled.split('{name}')[0] ?? '' }
    })
    .filter(({ filled }) => URL.parse(filled)?.origin === origin)
  // Registries on one host can have different credentials.
  const [nearest] = onOrigin
    .filter(({ start }) => url.startsWith(start))
    .sort((a, b) => b.start.length - a.start.length)
  return (nearest ?? onOrigin[0])?.endpoint
}

export interface UrlRead {
  /** Used as it stands: only text from the project's settings ever has variables expanded. */
  url: string
  label: string
  endpoint?: Endpoint
  query?: Record<string, string>
}

export async function readUrl(
  { url, label, endpoint, query = {} }: UrlRead,
  context: SourceContext,
): Promise<string | undefined> {
  const target = URL.parse(url)
  if (!target)
    throw new VibeError('invalid-url', `${label} is not a valid URL.`, 'Check the address.')

  const expanded = (values: Record<string, string> = {}): [string, string][] =>
    Object.entries(values).map(([name, value]) => [name, expand(value, context)])
  // An empty value is how `${NAME:-}` makes a header or a parameter optional.
  const given = (values?: Record<string, string>): [string, string][] =>
    expanded(values).filter(([name, value]) => value || !values?.[name])
  for (const [name, value] of [...given(endpoint?.params), ...Object.entries(query)])
    target.searchParams.set(name, value)

  const { onStale } = context
  const { download } = await import('./http.ts')
  return download({
    url: target.href,
    label,
    headers: Object.fromEntries(given(endpoint?.headers)),
    onStale: onStale && (() => onStale(label)),
  })
}
