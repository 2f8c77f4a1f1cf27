import * as v from 'valibot'
import { ancestors } from '../../project/paths.ts'
import { describeIssues } from '../../validate.ts'
import { parseDependency } from '../dependencies.ts'
import type { Item, ItemFile } from '../schema.ts'
import type { Declaration, RegistryFile } from './includes.ts'
import { copiedNames, folderFiles, folderOf, type FolderContext } from './item-folders.ts'
import { lacksContent, listedFiles, withBuiltItem } from './listed-files.ts'
import type { Report, Reporter } from './report.ts'
import { cssVarGroups, entrySchema } from './schema.ts'
import type { SourceTree } from './source-text.ts'

export interface SourceFile extends ItemFile {
  content: string
  /** Where it is on disk. */
  disk: string
}

/** Reports on one item, by name. */
export interface EntryReporter extends Reporter {
  faultInEntry: (text: string) => void
  warnInEntry: (text: string) => void
}

/** An entry of `registry.json`, with its files read. */
export interface Entry {
  fields: Item
  aliases?: string[]
  /** Set when the entry lists no files, and they were found in this folder. */
  folder?: string
  files: SourceFile[]
  report: EntryReporter
}

interface ParsedEntry {
  given: v.InferOutput<typeof entrySchema>
  declaration: Declaration
  folder?: string
  report: EntryReporter
}

export interface EntryContext {
  tree: SourceTree
  indexFile: string
  namespace: string
  report: Report
}

export function nameOf({ raw }: Declaration): string | undefined {
  const name = (raw as { name?: unknown } | null)?.name
  return typeof name === 'string' ? name : undefined
}

export function readEntries(registry: RegistryFile, context: EntryContext): Entry[] {
  const { tree, namespace } = context
  const parsed = registry.declarations.flatMap((each) => parseEntry(each, context) ?? [])
  checkNames(parsed, context)

  const paths = [...registry.included, ...parsed.flatMap(({ folder }) => folder ?? [])]
  const others = new Set(paths.flatMap((path) => ancestors(path)))
  return parsed.map((each) => readEntry(each, { tree, namespace, others }))
}

function parseEntry(declaration: Declaration, context: EntryContext): ParsedEntry | undefined {
  const { raw, file, position } = declaration
  const { fault, warn } = context.report.about(nameOf(declaration))
  const report: EntryReporter = {
    fault,
    warn,
    faultInEntry: (text) => fault(file, `items[${position}]: ${text}`),
    warnInEntry: (text) => warn(file, `items[${position}]: ${text}`),
  }

  const parsed = v.safeParse(entrySchema, raw)
  if (!parsed.success) {
    describeIssues(parsed.issues).forEach(report.faultInEntry)
    return undefined
  }
  const given = parsed.output
  const folder = given.files
    ? undefined
    : folderOf(context.tree, given, declaration, context.indexFile)
  return { given, declaration, folder, report }
}

/** Names are file names, so case does not tell them apart. */
function checkNames(entries: ParsedEntry[], { tree, namespace }: EntryContext): void {
  const owners = new Map([['registry', 'the index']])
  for (const { given, declaration, report } of entries) {
    const owner = owners.get(given.name.toLowerCase())
    const here = `items[${declaration.position}] of ${tree.draft.relative(declaration.file)}`
    if (owner) report.faultInEntry(`"name" ${given.name} is already taken, by ${owner}`)
    else owners.set(given.name.toLowerCase(), here)
  }

  const own = `@${namespace}/`
  for (const { given, report } of entries) {
    for (const ref of given.registryDependencies ?? []) {
      if (ref.startsWith(own) && !owners.has(ref.slice(own.length).toLowerCase()))
        report.warnInEntry(`"registryDependencies" has ${ref}, and this registry has no such item`)
    }
  }
}

function readEntry(entry: ParsedEntry, context: FolderContext): Entry {
  const { tree } = context
  const { given, declaration, folder, report } = entry
  const hasSource = folder
    ? copiedNames(context, folder).length > 0
    : !lacksContent(tree, given, declaration)
  const { aliases, ...fields } = hasSource
    ? given
    : withBuiltItem(tree, given, declaration, report.fault)
  checkFields(fields, report)

  if (fields.files || !folder)
    return { fields, aliases, report, files: listedFiles(tree, fields, declaration, report) }
  if (!hasSource && !installsWithoutFiles.some((field) => fields[field]))
    report.faultInEntry(`"files" is not given, and ${tree.draft.relative(folder)} has none`)
  return {
    fields,
    aliases,
    report,
    folder,
    files: folderFiles(context, folder, fields, report.fault),
  }
}

const installsWithoutFiles = [
  'cssVars',
  'css',
  'tailwind',
  'font',
  'config',
  'extends',
  'envVars',
  'docs',
  'dependencies',
  'devDependencies',
  'registryDependencies',
] as const

function checkFields(item: Item, { faultInEntry, warnInEntry }: EntryReporter): void {
  for (const field of ['dependencies', 'devDependencies'] as const) {
    for (const spec of item[field] ?? [])
      if (!parseDependency(spec)) faultInEntry(`"${field}" has "${spec}", which is no package`)
  }
  if (item.type === 'registry:font' && !item.font)
    faultInEntry('"font" is missing, and a registry:font needs one')
  for (const group of Object.keys(item.cssVars ?? {})) {
    if (!cssVarGroups.includes(group))
      warnInEntry(`"cssVars.${group}" will not be applied; put it under ${cssVarGroups.join(', ')}`)
  }
}
