// The home page's example of an update. The merge is the CLI's own, run on the real badge.
import { mergeText } from '../../../cli/transform/merge/index.ts'
import { conflictsIn, joinSegments } from '../../../cli/transform/merge/segments.ts'
import type { UpdateStory } from '../src/model.ts'
import { itemNamed } from './catalogue.ts'
import { filesOf } from './sources.ts'

/** The badge's medium size. */
const sizeLine = /(?<=\bmd: ')h-6 [^']*/

const edits: Record<string, (classes: string) => string> = {
  Capitals: (classes) => `${classes} uppercase`,
  Padding: (classes) => classes.replace('px-2', 'px-5'),
  Height: (classes) => classes.replace('h-4', 'h-8'),
}

export function updateStory(): UpdateStory {
  const files = filesOf(itemNamed('badge'), 'TypeScript')
  const { path = '', content = '' } = files.find((file) => sizeLine.test(file.content)) ?? {}
  const [upstream] = sizeLine.exec(content) ?? []
  if (!upstream) throw new Error(`The update story needs a badge with the line ${sizeLine}.`)

  // An earlier release, staged for the example, whose badge was too short.
  const base = upstream.replace('h-6', 'h-4')
  const fileWith = (classes: string): string => content.replace(sizeLine, classes)

  return {
    path,
    base,
    upstream,
    edits: Object.entries(edits).map(([title, edit]) => {
      const local = edit(base)
      const versions = { base: fileWith(base), local: fileWith(local), upstream: content }
      const segments = mergeText(versions, path, '')
      const isClean = conflictsIn(segments).length === 0
      return {
        title,
        local,
        merged: isClean ? sizeLine.exec(joinSegments(segments))?.[0] : undefined,
      }
    }),
  }
}
