import { parse } from '@vue/compiler-sfc'
import { parse as parseCss } from 'postcss'
import { mergeText } from '../../../cli/transform/merge'
import { isClean, joinSegments } from '../../../cli/transform/merge/segments'
import { parseScript } from '../../../cli/transform/syntax'
import { builtIn } from '../support'

export const registryFiles = builtIn('registry')
  .items.flatMap(({ name }) => builtIn(name).files)
  .filter(({ content }) => content.split('\n').length > 8)

export const noFormatter = { closest: async () => undefined }

/** The merged text, or `undefined` for a conflict. */
export const settled = (segments) => (isClean(segments) ? joinSegments(segments) : undefined)

export const merge = (path, base, local, upstream) =>
  settled(mergeText({ base, local, upstream }, path, ''))

/** Throws if the text does not parse. It shares no code with the merge's own check. */
export function mustParse(text, path) {
  if (path.endsWith('.css')) return void parseCss(text)
  if (!path.endsWith('.vue')) return void parseScript(text)
  const { descriptor, errors } = parse(text, { sourceMap: false })
  if (errors[0]) throw errors[0]
  for (const block of [descriptor.script, descriptor.scriptSetup])
    if (block) parseScript(block.content)
}
