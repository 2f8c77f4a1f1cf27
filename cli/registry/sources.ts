import { statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { VibeError } from '../errors.ts'
import { shippedPath } from '../package-info.ts'
import type { Registries } from '../project/config.ts'
import { readBytes } from '../project/draft.ts'
import { relativeImport } from '../project/paths.ts'
import { decodeText } from '../project/text-file.ts'
import { isUrl, withoutSecrets } from './redact.ts'
import { shortHash } from './revision.ts'
import { limits } from './schema.ts'

/** A place that holds items, and an index under the name `registry`. */
export interface Source {
  /** What comes before an item's name in its id. Empty for Vibe's own items. */
  namespace: string
  /** For Vibe's own items from elsewhere than the package: where, as a record keeps it. */
  standIn?: string
  isRemote: boolean
  /** Where a name is looked for, fit to be shown. */
  label: (name: string) => string
  /** What `vibe add` would be given for that name. */
  ref: (name: string) => string
  /** The JSON text, or nothing if there is no such item. */
  read: (name: string) => Promise<string | undefined>
}

export interface SourceContext {
  /** Stored paths are relative to this folder. */
  root: string
  registries: Registries
  /** A variable from the environment, or from the project's `.env` files. */
  variable: (name: string) => string | undefined
  /** Given when cached answers may stand in for a registry that is out of reach. */
  onStale?: (label: string) => void
}

type Endpoint = Exclude<Registries[string], string>

/** Kept compressed, so that the package stays small as the catalogue grows. */
export const builtInSource: Source = {
  namespace: '',
  isRemote: false,
  label: () => 'the built-in registry',
  ref: (name) => name,
  async read(name) {
    const bytes = readBytes(shippedPath('registry', `${name}.json.gz`))
    return bytes && gunzipSync(bytes).toString()
  },
}

async function readFile(path: string): Promise<string | undefined> {
  if ((statSync(path, { throwIfNoEntry: false })?.size ?? 0) > limits.responseBytes) {
    throw (await import('./http.ts')).tooLarge(path)
  }
  const bytes = readBytes(path)
  return bytes && decodeText(bytes).text
}

function expand(text: string, context: SourceContext): string {
  return text.replace(/\$\{(\w+)\}/g, (_, name: string) => {
    const value = context.variable(name)
    if (value) return value
    throw new VibeError(
      'missing-variable',
      `A registry in vibe.json needs the variable ${name}, which is not set.`,
      `Set ${name} in your environment or in .env.local.`,
    )
  })
}

export function endpointOf(entry: Registries[string]): Endpoint {
  return typeof entry === 'string' ? { url: entry } : entry
}

/** The configured registry on a URL's origin, whose credentials a request to it may carry. */
function endpointAt(url: string, context: SourceContext): Endpoint | undefined {
  const originOf = (text: string): string | undefined => URL.parse(text)?.origin
  const filled = (text: string): string =>
    text.replace(/\$\{(\w+)\}/g, (_, name: string) => context.variable(name) ?? '')
  return Object.values(context.registries)
    .map(endpointOf)
    .find((endpoint) => originOf(filled(endpoint.url)) === originOf(url))
}

/** `url` is used as it stands: only text from vibe.json ever has variables expanded. */
async function readUrl(
  url: string,
  label: string,
  endpoint: Endpoint | undefined,
  context: SourceContext,
): Promise<string | undefined> {
  const target = URL.parse(url)
  if (!target)
    throw new VibeError('invalid-url', `${label} is not a valid URL.`, 'Check the address.')

  const expanded = (values: Record<string, string> = {}): [string, string][] =>
    Object.entries(values).map(([name, value]) => [name, expand(value, context)])
  for (const [name, value] of expanded(endpoint?.params)) target.searchParams.set(name, value)

  const { onStale } = context
  const { download } = await import('./http.ts')
  return download({
    url: target.href,
    label,
    headers: Object.fromEntries(expanded(endpoint?.headers)),
    onStale: onStale && (() => onStale(label)),
  })
}

/** A registry under `registries` in vibe.json. */
export function namespacedSource(
  namespace: string,
  endpoint: Endpoint,
  context: SourceContext,
): Source {
  const label = (name: string): string => withoutSecrets(endpoint.url.replaceAll('{name}', name))
  return {
    namespace: `${namespace}/`,
    isRemote: /^(https?:|\$\{)/i.test(endpoint.url),
    label,
    ref: (name) => `${namespace}/${name}`,
    async read(name) {
      const address = expand(endpoint.url, context).replaceAll('{name}', name)
      return isUrl(address)
        ? readUrl(address, label(name), endpoint, context)
        : readFile(resolve(context.root, address))
    },
  }
}

/** Items side by side at a URL or in a folder. `template` has `{name}` in it; a path is absolute. */
export function siblingSource(template: string, context: SourceContext): Source {
  const at = (name: string): string => template.replaceAll('{name}', name)
  if (!isUrl(template)) {
    const ref = (name: string): string => relativeImport(context.root, at(name))
    return {
      namespace: 'local/',
      isRemote: false,
      label: at,
      ref,
      read: (name) => readFile(at(name)),
    }
  }

  const label = (name: string): string => withoutSecrets(at(name))
  const { hostname = 'web', pathname = '' } = URL.parse(at('item')) ?? {}
  return {
    // One host can serve several registries, each with an item of the same name.
    namespace: `${hostname.replace(/[^\w.-]/g, '')}-${shortHash(dirname(pathname)).slice(0, 4)}/`,
    isRemote: true,
    label,
    ref: label,
    read: (name) => readUrl(at(name), label(name), endpointAt(at(name), context), context),
  }
}

/** What `--registry` names: a folder or URL that holds the JSON, its index, or the site above `/r`. */
export function standInSource(location: string, from: string, context: SourceContext): Source {
  const own = { namespace: '', ref: (name: string) => name }

  if (isUrl(location)) {
    const [, address = '', query = ''] =
      /^([^?]*?)(?:\/registry\.json|\/)?(\?.*)?$/.exec(location) ?? []
    const isSiteRoot = URL.parse(address)?.pathname === '/' && !location.includes('registry.json')
    const at = (folder: string): Source =>
      siblingSource(
        address.includes('{name}') ? location : `${address}${folder}/{name}.json${query}`,
        context,
      )
    const direct = at('')
    const source = isSiteRoot ? at('/r') : direct
    return {
      ...source,
      ...own,
      standIn: withoutSecrets(location),
      read: async (name) =>
        (await source.read(name)) ?? (isSiteRoot ? direct.read(name) : undefined),
    }
  }

  const given = resolve(from, location)
  const top = basename(given) === 'registry.json' ? dirname(given) : given
  if (!statSync(top, { throwIfNoEntry: false })?.isDirectory()) {
    throw new VibeError(
      'unreachable',
      `There is no registry folder at ${top}.`,
      'Give --registry the output folder of `vibe build`, or a URL.',
    )
  }
  const folder = statSync(join(top, 'r'), { throwIfNoEntry: false })?.isDirectory()
    ? join(top, 'r')
    : top
  return {
    ...siblingSource(join(folder, '{name}.json'), context),
    ...own,
    standIn: relativeImport(context.root, top),
  }
}
