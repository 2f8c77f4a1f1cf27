import { isBuiltin } from 'node:module'
import { dirname, resolve } from 'node:path'
import { resolveAlias } from '../../project/aliases.ts'
import { mayAutoImport } from '../../project/auto-imports/detect.ts'
import { splitSpecifier } from '../../project/package-files.ts'
import type { Project } from '../../project/project.ts'
import { readRecord } from '../../project/records.ts'
import { findImports, type ImportSite } from '../../transform/imports.ts'
import { isSourceFile } from '../../transform/scripts.ts'
import type { PlacedItem } from '../placing/layout.ts'
import { placeFile } from '../placing/placement.ts'
import { occupantOf } from '../placing/set-aside.ts'
import type { Findings } from '../plan.ts'
import { packageNamedBy } from './imported-packages.ts'

/** The names in the braces before an import's specifier, as the module exports them. */
export function namesAt(code: string, { start }: ImportSite): string[] {
  const list =
    /\{([^{}]*)\}\s*from\s*.$/.exec(code.slice(Math.max(0, start - 2000), start))?.[1] ?? ''
  return list
    .replace(/\/\/.*|\/\*[^]*?\*\//g, '')
    .split(',')
    .flatMap((each) => /^\s*(?:type\s+)?([\w$]+)/.exec(each)?.[1] ?? [])
    .filter((name) => name !== 'default')
}

/** What is wrong with an import of one of the project's own files. */
function faultOf(
  project: Project,
  path: string,
  written: string,
  names: string[],
): string | undefined {
  const { draft, mappings } = project
  const specifier = written.replace(/\?.*/, '')
  const module = specifier.startsWith('.')
    ? resolve(dirname(path), specifier)
    : resolveAlias(mappings, specifier)?.folder
  if (!module) {
    const isLocal = /^(@|~|@@|~~)\//.test(specifier) || splitSpecifier(specifier)
    const isPackage = isBuiltin(specifier) || packageNamedBy(project, specifier)
    return isLocal && !isPackage ? `"${specifier}"` : undefined
  }

  const file =
    occupantOf(draft, module) ?? draft.find(['.vue', '.json', '.d.ts'].map((end) => module + end))
  if (!file) return `"${specifier}"`
  const text = draft.read(file) ?? ''
  if (/export\s+(type\s+)?\*/.test(text) || file.endsWith('.json')) return undefined
  const absent = names.filter((name) => !text.includes(name))
  return absent.length > 0 ? `{ ${absent.join(', ')} } from "${specifier}"` : undefined
}

/** The pictures and media in a template, which Vite resolves as it does imports. */
function missingAssets(project: Project, item: PlacedItem, path: string, code: string): string[] {
  const uses = code
    .replace(/<!--[^]*?-->/g, '')
    .matchAll(/<(?:img|source|video)\b[^>]*?\s(?:src|poster)="(\/[^/"]|[.@~])([^"?#]*)/g)
  return [...uses].flatMap(([, start = '', rest]) => {
    const url = start + rest
    if (start[0] !== '/') return faultOf(project, path, url, []) ?? []
    const places = [inPublic(project, item, url), project.draft.absolute(url.slice(1))]
    return project.draft.find(places.flatMap((each) => each ?? [])) ? [] : `"${url}"`
  })
}

function inPublic(project: Project, item: PlacedItem, url: string): string | undefined {
  try {
    return placeFile(project, item, { path: url, target: `public${url}` }).path
  } catch {
    // No file could have that name.
    return undefined
  }
}

/** Nuxt's own components and composables, which its apps use without an import. */
function nuxtNames(code: string): string[] {
  const uses = code.match(
    /(?<=<)(Nuxt[A-Z]\w+|ClientOnly)|(?<![\w.])(use(Route|Router|Head|Fetch|AsyncData|Cookie|State|RuntimeConfig|NuxtApp|ColorMode)|navigateTo|definePageMeta)(?=[<(])/g,
  )
  const isDeclared = (name: string): boolean =>
    new RegExp(`(import\\s[^'"]*|function |const )\\b${name}\\b`).test(code)
  return (uses ?? []).filter((name) => !isDeclared(name))
}

/** Warns of what the files that have just been written import, and the project will not have. */
export function reportUnmetImports(
  project: Project,
  findings: Findings,
  items: PlacedItem[],
): void {
  const { draft } = project
  const actions = new Map(findings.items.map(({ name, action }) => [name, action]))
  for (const item of items) {
    const { id } = item
    const action = actions.get(id) ?? 'unchanged'
    const files = action === 'unchanged' ? [] : (readRecord(draft, id)?.files ?? [])
    const faults = files.flatMap(({ path, content }) => {
      const [file, code] = [draft.absolute(path), content ?? '']
      const imports = findImports(code, path).flatMap(
        // An update names the exports that it takes away by itself.
        (site) =>
          faultOf(project, file, site.specifier, action === 'add' ? namesAt(code, site) : []) ?? [],
      )
      return [
        ...imports,
        ...(path.endsWith('.vue') ? missingAssets(project, item, file, code) : []),
      ]
    })
    if (faults.length > 0)
      findings.warnings.push(
        `${id} imports ${[...new Set(faults)].join(', ')}, which neither its registry nor your app has. It will not build until you supply that.`,
      )

    const fromNuxt = files.flatMap(({ path, content }) =>
      isSourceFile(path) ? nuxtNames(content ?? '') : [],
    )
    if (fromNuxt.length > 0 && !mayAutoImport(project))
      findings.warnings.push(
        `${id} was written for Nuxt, and uses ${[...new Set(fromNuxt)].join(', ')} with no import. Import or replace them.`,
      )
  }
}
