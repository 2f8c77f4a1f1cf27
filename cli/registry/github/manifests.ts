import { posix } from 'node:path'
import * as v from 'valibot'
import { VibeError } from '../../errors.ts'
import { validate } from '../../validate.ts'
import { parseResponse, tellTheOwner, withoutNulls } from '../responses.ts'
import { limits } from '../schema.ts'
import type { RepositoryFiles } from './files.ts'

const manifestSchema = v.pipe(
  v.object({ items: v.optional(v.array(v.unknown())), include: v.optional(v.array(v.string())) }),
  v.forward(
    v.check(({ items, include }) => !!(items ?? include), 'is missing'),
    ['items'],
  ),
)

/** An entry of `items`, not yet checked, so that a fault in one does not hide the others. */
export interface Declared {
  entry: unknown
  /** The `registry.json` that has it, where its paths start. */
  manifest: string
}

/** A path that a manifest gives, from the root of the repository. */
export function pathFrom(manifest: string, given: string, files: RepositoryFiles): string {
  const relative = given.replaceAll('\\', '/')
  const path = posix.join(posix.dirname(manifest), relative)
  if (!/^(\/|[a-z]+:)/i.test(relative) && !/^\.\.(\/|$)/.test(path)) return path
  throw new VibeError(
    'invalid-data',
    `${files.label(manifest)} names ${given}, which is outside the repository.`,
    tellTheOwner,
  )
}

/** The entries of the root `registry.json`, after those of the files under its `include`. */
export function readManifests(files: RepositoryFiles): Promise<Declared[]> {
  const seen = new Set(['registry.json'])

  async function entriesOf(manifest: string, text: string): Promise<Declared[]> {
    const label = files.label(manifest)
    const json = withoutNulls(parseResponse(text, label))
    const { items = [], include = [] } = validate(manifestSchema, json, label, tellTheOwner)

    const included = include.map(async (given) => {
      const fault = (code: string, reason: string): VibeError =>
        new VibeError(code, `${label} includes ${given}, which ${reason}.`, tellTheOwner)
      const path = pathFrom(manifest, given, files)
      if (seen.has(path)) throw fault('invalid-data', 'is included already')
      if (seen.add(path).size > limits.includedFiles)
        throw fault('limit', 'is past the limit of 500 included files')
      const found = await files.read(path)
      if (found === undefined) throw fault('invalid-data', 'is not in the repository')
      return entriesOf(path, found)
    })
    return [...(await Promise.all(included)).flat(), ...items.map((entry) => ({ entry, manifest }))]
  }

  return entriesOf('registry.json', files.manifest)
}
