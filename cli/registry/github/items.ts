import { VibeError } from '../../errors.ts'
import { validate } from '../../validate.ts'
import type { SourceContext } from '../endpoints.ts'
import { refuseTooManyFiles, tellTheOwner } from '../responses.ts'
import { itemSchema, limits, type Item, type ItemFile } from '../schema.ts'
import type { Source } from '../sources.ts'
import { openRepository, type RepositoryFiles } from './files.ts'
import { pathFrom, readManifests, type Declared } from './manifests.ts'
import type { Repository } from './source.ts'

/** Gives the JSON that building the repository would: its index, and each item with its files. */
export async function itemReader(
  repository: Repository,
  labelOf: (name: string) => string,
  context: SourceContext,
): Promise<Source['read']> {
  const files = await openRepository(repository, context)
  const declared = await readManifests(files)

  return async (name) => {
    if (name === 'registry') return JSON.stringify({ items: declared.map(({ entry }) => entry) })
    const [only, other] = declared.filter(({ entry }) => (entry as Partial<Item>).name === name)
    if (only && other) {
      const places = `${only.manifest} and ${other.manifest}`
      throw new VibeError(
        'invalid-data',
        `${labelOf(name)} is declared twice, in ${places}.`,
        tellTheOwner,
      )
    }
    return only && JSON.stringify(await withContents(only, labelOf(name), files))
  }
}

async function withContents(
  { entry, manifest }: Declared,
  label: string,
  files: RepositoryFiles,
): Promise<Item> {
  const item = validate(itemSchema, entry, label, tellTheOwner)
  refuseTooManyFiles(item, label)
  refuseUnlistedFiles(item, label)
  let size = 0

  async function read(file: ItemFile): Promise<ItemFile> {
    const path = pathFrom(manifest, file.path, files)
    const fault = (code: string, reason: string): VibeError =>
      new VibeError(code, `${label} lists the file ${path}, which ${reason}.`, tellTheOwner)
    const content = (await files.read(path)) ?? file.content
    if (content === undefined) throw fault('invalid-data', 'is not in the repository')
    if (content.includes('\0')) throw fault('invalid-data', 'is not text')
    size += Buffer.byteLength(content)
    if (size > limits.responseBytes) throw fault('limit', 'takes it past the limit of 10 MB')
    return { ...file, path, content }
  }
  return { ...item, files: item.files && (await Promise.all(item.files.map(read))) }
}

/** `vibe build` finds a short entry's files in its folder, and GitHub's file host lists no folders. */
function refuseUnlistedFiles(item: Item, label: string): void {
  const isCode = /:(ui|component|block|lib|hook|composable)$/.test(item.type)
  if (!isCode || (item.files ?? item.registryDependencies ?? item.cssVars ?? item.css)) return
  throw new VibeError(
    'invalid-data',
    `${label} lists no "files", so it cannot be read from its repository.`,
    'Add it from the output of `vibe build`, or ask its owner to list the files.',
  )
}
