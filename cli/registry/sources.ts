import { statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { VibeError } from '../errors.ts'
import { shippedPath } from '../package-info.ts'
import { readBytes } from '../project/draft.ts'
import { relativeImport } from '../project/paths.ts'
import { decodeText } from '../project/text-file.ts'
import { endpointAt, expand, readUrl, type Endpoint, type SourceContext } from './endpoints.ts'
import { isUrl, withoutSecrets } from './redact.ts'
import { isHtml, isRefusal } from './responses.ts'
import { shortHash } from './revision.ts'
import { limits } from './schema.ts'

/** A place that holds items, and an index under the name `registry`. */
export interface Source {
  /** What comes before an item's name in its id. Empty for Vibe's own items. */
  namespace: string
  /** For Vibe's own items from elsewhere than the package: where, as a record keeps it. */
  standIn?: string
  /** For items named by a URL or a path: where each is, with `{name}`. It may hold secrets. */
  template?: string
  /** For a repository on GitHub: `owner/repo`, with any `#ref`. */
  repository?: string
  isRemote: boolean
  /** Where a name is looked for, fit to be shown. */
  label: (name: string) => string
  /** What `vibe add` would be given for that name. */
  ref: (name: string) => string
  /** The JSON text, or nothing if there is no such item. Only a server takes a `query`. */
  read: (name: string, query?: Record<string, string>) => Promise<string | undefined>
}

/** What makes a source the one that Vibe's own items come from. */
export const asOwn: Pick<Source, 'namespace' | 'ref'> = {
  namespace: '',
  // On its own, a name with slashes could be taken for another registry's item.
  ref: (name) => (name.includes('/') ? `@vibe/${name}` : name),
}

/** Kept compressed, so that the package stays small as the catalogue grows. */
export const builtInSource: Source = {
  ...asOwn,
  isRemote: false,
  label: () => 'the built-in registry',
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

/** A registry under `registries` in vibe.json. */
export function namespacedSource(
  namespace: string,
  endpoint: Endpoint,
  context: SourceContext,
): Source {
  // A variable's default can be a secret too.
  const shown = endpoint.url.replace(/\$\{(\w+):-[^}]*\}/g, '${$1}')
  const label = (name: string): string => withoutSecrets(shown.replaceAll('{name}', name))
  return {
    namespace: `${namespace}/`,
    isRemote: /^(https?:|\$\{)/i.test(endpoint.url),
    label,
    ref: (name) => `${namespace}/${name}`,
    async read(name, query) {
      const url = expand(endpoint.url, context).replaceAll('{name}', name)
      return isUrl(url)
        ? readUrl({ url, label: label(name), endpoint, query }, context)
        : readFile(resolve(context.root, url))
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
      template,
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
    template,
    isRemote: true,
    label,
    ref: label,
    read: (name, query) =>
      readUrl(
        { url: at(name), label: label(name), endpoint: endpointAt(at(name), context), query },
        context,
      ),
  }
}

/** Reads from `second` where `first` gives no JSON. If neither does, a refusal outranks a 404. */
function eitherOf(first: Source, second: Source): Source['read'] {
  const jsonIn = (answer: Promise<string | undefined>): Promise<string | undefined> =>
    answer.then(
      (text) => (text !== undefined && isHtml(text) ? undefined : text),
      (error: unknown) => (isRefusal(error) ? undefined : Promise.reject(error)),
    )
  return async (name, query) => {
    const answer = first.read(name, query)
    const json = await jsonIn(answer)
    if (json !== undefined) return json
    const other = second.read(name, query)
    return (await jsonIn(other)) ?? (await answer) ?? other
  }
}

/** What `--registry` names: a folder or URL that holds the JSON, its index, or the site above `/r`. */
export function standInSource(location: string, from: string, context: SourceContext): Source {
  const own = { ...asOwn, template: undefined }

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
      read: isSiteRoot ? eitherOf(source, direct) : source.read,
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
