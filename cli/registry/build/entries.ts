import { realpathSync } from 'node:fs'
import { basename, join } from 'node:path'
import * as v from 'valibot'
import type { Draft } from '../../project/draft.ts'
import { isInside } from '../../project/paths.ts'
import { toLf } from '../../project/text-file.ts'
import { describeIssues } from '../../validate.ts'
import { itemSchema, type Item, type ItemFile, type ItemType } from '../schema.ts'

export const entrySchema = v.looseObject({
  ...itemSchema.entries,
  aliases: v.optional(v.array(v.string())),
})

export const registryFileSchema = v.object({
  name: v.pipe(v.string(), v.regex(/^[\w-]+$/, 'should be letters, digits and hyphens')),
  homepage: v.optional(v.string()),
  items: v.array(v.unknown()),
})

export interface SourceFile extends ItemFile {
  content: string
  /** Where it is on disk. */
  disk: string
}

/** An entry of `registry.json`, with its files read. */
export interface Entry {
  fields: Item
  aliases?: string[]
  /** Set when the entry lists no files, and they were found in this folder. */
  folder?: string
  files: SourceFile[]
}

/** Reports a fault, with the file that it is in. */
export type Complain = (file: string, fault: string) => void

export const folderOfType: Partial<Record<ItemType, string>> = {
  'registry:ui': 'ui',
  'registry:component': 'ui',
  'registry:block': 'blocks',
  'registry:theme': 'themes',
  'registry:composable': 'composables',
  'registry:hook': 'composables',
  'registry:lib': 'lib',
}

/** Such items land as single files; all others land as a folder. */
export function isFlat(type: ItemType): boolean {
  return ['lib', 'composables'].includes(folderOfType[type] ?? '')
}

const notCopied = /^(\..*|README\.md|demos|__\w+__|.*\.(test|spec)(-d)?\.\w+)$/

export function readEntries(
  draft: Draft,
  indexFile: string,
  registry: string,
  items: unknown[],
  complain: Complain,
): Entry[] {
  const names = new Set(['registry'])

  return items.flatMap((raw, index) => {
    const fault = (text: string): void => complain(indexFile, `items[${index}]: ${text}`)
    const parsed = v.safeParse(entrySchema, raw)
    if (!parsed.success) {
      describeIssues(parsed.issues).forEach(fault)
      return []
    }

    const { aliases, ...fields } = parsed.output
    if (names.has(fields.name.toLowerCase())) fault(`"name" ${fields.name} is already taken`)
    names.add(fields.name.toLowerCase())

    if (fields.files) return [{ fields, aliases, files: listedFiles(draft, fields, fault) }]
    const folder = draft.absolute(join('registry', folderOfType[fields.type] ?? 'ui', fields.name))
    const files = folderFiles(draft, folder, registry, fields, complain)
    const needsNoFiles =
      fields.cssVars ?? fields.css ?? fields.registryDependencies ?? fields.dependencies
    if (files.length === 0 && !needsNoFiles)
      fault(`"files" is not given, and ${draft.relative(folder)} has none`)
    return [{ fields, aliases, folder, files }]
  })
}

function listedFiles(draft: Draft, item: Item, fault: (text: string) => void): SourceFile[] {
  return (item.files ?? []).flatMap((file, index) => {
    const path = file.path.replaceAll('\\', '/')
    const type = file.type ?? item.type
    const disk = draft.absolute(path)
    const real = draft.exists(disk) ? realpathSync(disk) : undefined
    const isOutside = !isInside(draft.root, real ?? disk)
    const content = real && !isOutside ? draft.read(disk) : file.content

    if (isOutside) fault(`"files.${index}.path" ${path} is outside the registry's folder`)
    else if (content === undefined) fault(`"files.${index}.path" ${path} does not exist`)
    if (!file.target && (type === 'registry:file' || type === 'registry:page')) {
      fault(`"files.${index}.target" is missing, and a ${type} needs one`)
    }
    return content === undefined ? [] : [{ ...file, path, type, disk, content: toLf(content) }]
  })
}

function folderFiles(
  draft: Draft,
  folder: string,
  registry: string,
  item: Item,
  complain: Complain,
): SourceFile[] {
  return draft
    .list(folder)
    .filter((name) => !notCopied.test(name))
    .flatMap((name): SourceFile[] => {
      const disk = join(folder, name)
      if (!draft.exists(disk)) {
        complain(disk, "an item's folder must be flat, apart from demos/")
        return []
      }
      const content = toLf(draft.read(disk) ?? '')
      // These are the paths that shadcn-vue needs in order to put the files in the right place.
      return isFlat(item.type)
        ? [{ path: name.replace(/^index(?=\.)/, basename(folder)), type: item.type, disk, content }]
        : [
            {
              path: `registry/${registry}/ui/${item.name}/${name}`,
              type: 'registry:ui',
              disk,
              content,
            },
          ]
    })
}
