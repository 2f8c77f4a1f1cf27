import { realpathSync } from 'node:fs'
import { dirname, posix, resolve, win32 } from 'node:path'
import * as v from 'valibot'
import { VibeError } from '../../errors.ts'
import { describeIssues, parseJson, validate } from '../../validate.ts'
import { isUrl } from '../redact.ts'
import { Report, type Reporter } from './report.ts'
import { includedFileSchema, registryFileSchema } from './schema.ts'
import type { SourceTree } from './source-text.ts'

/** An entry as it is written, and where. */
export interface Declaration {
  raw: unknown
  file: string
  position: number
  isIncluded: boolean
}

/** A `registry.json` with all that it includes. */
export interface RegistryFile {
  name: string
  homepage?: string
  /** Its other fields, which the built index repeats. */
  extra: Record<string, unknown>
  /** Included entries come ahead of those of the file that includes them. */
  declarations: Declaration[]
  included: string[]
}

type Part = v.InferOutput<typeof includedFileSchema>

const mendIt = 'Mend it, then run again.'
const hasNoEntries = 'it needs "items" or "include"'

/** The root file by itself. Nothing can be said of a registry while this one is at fault. */
export function readRootFile(
  tree: SourceTree,
  file: string,
): v.InferOutput<typeof registryFileSchema> {
  const label = tree.draft.relative(file)
  const report = new Report(tree.draft)
  const text = tree.read(file, report.about().fault) ?? ''
  report.throwFaults('The registry cannot be read', mendIt)

  const root = validate(registryFileSchema, parseJson(text, label, mendIt), label, mendIt)
  if (root.items ?? root.include) return root
  throw new VibeError('invalid-data', `${label} is not valid: ${hasNoEntries}.`, mendIt)
}

export function readRegistryFile(tree: SourceTree, file: string, report: Reporter): RegistryFile {
  const { draft } = tree
  const root = readRootFile(tree, file)
  const declarations: Declaration[] = []
  const included: string[] = []
  /** By real path, so that a link cannot pass for another file. */
  const includers = new Map<string, string>()

  function follow(path: string, { include = [], items = [] }: Part, above: string[]): void {
    // `vibe new` may have only planned the file, and it then includes nothing.
    const chain = include.length > 0 ? [...above, realpathSync(path)] : []
    for (const given of include) {
      const fault = (text: string): void => report.fault(path, `"include" has ${given}, ${text}`)
      const target = locate(tree, path, given, fault)
      if (!target) continue

      const real = realpathSync(target)
      const first = includers.get(real)
      if (chain.includes(real)) {
        const circle = [...chain.slice(chain.indexOf(real)), real]
        fault(
          `which goes round in a circle: ${circle.map((each) => draft.relative(each)).join(' → ')}`,
        )
      } else if (first) fault(`which ${draft.relative(first)} includes already`)
      else {
        includers.set(real, path)
        included.push(target)
        const part = readPart(tree, target, report)
        if (part) follow(target, part, chain)
      }
    }
    const isIncluded = above.length > 0
    for (const [position, raw] of items.entries())
      declarations.push({ raw, file: path, position, isIncluded })
  }
  follow(draft.absolute(file), root, [])

  const { name, homepage, include: _include, items: _items, pagination, $schema, ...extra } = root
  if (pagination !== undefined)
    report.warn(file, '"pagination" is left out, since the built index lists every item')
  // A path to a schema is for the author's editor, and leads nowhere from the output.
  const isHosted = typeof $schema === 'string' && isUrl($schema)
  return { name, homepage, extra: isHosted ? { $schema, ...extra } : extra, declarations, included }
}

function locate(
  tree: SourceTree,
  from: string,
  given: string,
  fault: (text: string) => void,
): string | undefined {
  const path = given.replaceAll('\\', '/')
  const target = resolve(dirname(from), path)
  if (isUrl(path) || win32.isAbsolute(path)) fault('which should be a path relative to this file')
  else if (tree.isOutside(target)) fault("which is outside the registry's folder")
  else if (tree.draft.isFolder(target))
    fault(`which is a folder; name the file, as in ${posix.join(path, 'registry.json')}`)
  else if (!tree.exists(target)) fault('which does not exist')
  else return target
  return undefined
}

function readPart(tree: SourceTree, file: string, { fault, warn }: Reporter): Part | undefined {
  const text = tree.read(file, fault)
  if (text === undefined) return undefined

  let json: unknown
  try {
    json = parseJson(text, 'it', mendIt)
  } catch (error) {
    if (!(error instanceof VibeError)) throw error
    fault(file, error.message.replace(/\.$/, ''))
    return undefined
  }
  const parsed = v.safeParse(includedFileSchema, Array.isArray(json) ? null : json)
  if (!parsed.success) {
    describeIssues(parsed.issues).forEach((issue) => fault(file, issue))
    return undefined
  }

  const part = parsed.output
  if (!part.items && !part.include) fault(file, hasNoEntries)
  for (const key of Object.keys(part)) {
    if (key !== '$schema' && !(key in includedFileSchema.entries))
      warn(file, `"${key}" is left out, since only the root file describes the registry`)
  }
  return part
}
