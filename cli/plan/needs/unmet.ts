import { isBuiltin } from 'node:module'
import { dirname, resolve } from 'node:path'
import { resolveAlias } from '../../project/aliases.ts'
import { splitSpecifier } from '../../project/package-files.ts'
import type { Project } from '../../project/project.ts'
import { readRecord } from '../../project/records.ts'
import { findImports, type ImportSite } from '../../transform/imports.ts'
import type { PlacedItem } from '../placing/layout.ts'
import { occupantOf } from '../placing/set-aside.ts'
import type { Findings } from '../plan.ts'
import { packageNamedBy } from './imported-packages.ts'

/** The names in the braces before an import's specifier, as the module exports them. */
function namesAt(code: string, { start }: ImportSite): string[] {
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
  return absent.length > 0 ? `${absent.join(', ')} from "${specifier}"` : undefined
}

/** Warns of what the files that have just been written import, and the project will not have. */
export function reportUnmetImports(
  project: Project,
  findings: Findings,
  items: PlacedItem[],
): void {
  const { draft } = project
  const actions = new Map(findings.items.map(({ name, action }) => [name, action]))
  for (const { id } of items) {
    const action = actions.get(id) ?? 'unchanged'
    const files = action === 'unchanged' ? [] : (readRecord(draft, id)?.files ?? [])
    const faults = files.flatMap(({ path, content }) =>
      findImports(content ?? '', path).flatMap((site) => {
        // An update names the exports that it takes away by itself.
        const names = action === 'add' ? namesAt(content ?? '', site) : []
        return faultOf(project, draft.absolute(path), site.specifier, names) ?? []
      }),
    )
    if (faults.length > 0)
      findings.warnings.push(
        `${id} imports ${[...new Set(faults)].join(' and ')}, which neither its registry nor your app has. It will not build until you supply that.`,
      )
  }
}
