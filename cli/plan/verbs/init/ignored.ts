import { join } from 'node:path'
import { configFile } from '../../../project/config.ts'
import { neededExceptions } from '../../../project/ignored.ts'
import { isInside } from '../../../project/paths.ts'
import type { Project } from '../../../project/project.ts'
import { installedIds, recordPath } from '../../../project/records.ts'
import { asLines } from './config-edits.ts'

/** A warning for each ignore file that needs lines before git will commit all of Vibe's files. */
export function ignoreWarnings({ draft, config, targets, workspaceRoot }: Project): string[] {
  const script = `index.${config.typescript ? 'ts' : 'js'}`
  const { vibe, lib, composables } = targets
  // These stand for the files of items that are yet to be added.
  const samples = [
    join(vibe.folder, 'item/Item.vue'),
    join(vibe.folder, 'item', script),
    join(lib.folder, script),
    join(composables.folder, script),
  ]
  const paths = [
    configFile,
    ...['tokens', ...installedIds(draft)].map(recordPath),
    config.tailwind.css,
    join(vibe.folder, 'tokens/tokens.css'),
    ...draft.changes().flatMap(({ path, action }) => (action === 'create' ? [path] : [])),
    ...samples,
  ].map((path) => draft.absolute(path))

  const exceptions = neededExceptions(draft, workspaceRoot, paths).map((each) => {
    const isSample = samples.includes(each.hidden) || each.hidden === join(vibe.folder, 'item')
    const general = (text: string): string =>
      text.replace(/[\\/]item(?=[\\/]|$)/, '/*').replace(/(index|Item)(?=\.\w+$)/, '*')
    return isSample ? { ...each, hidden: general(each.hidden), line: general(each.line) } : each
  })

  return [...new Set(exceptions.map(({ file }) => file))].map((file) => {
    const own = exceptions.filter((each) => each.file === file)
    const names = own.map(({ hidden }) => draft.relative(hidden)).join(', ')
    const hidesCode = own.some(({ hidden }) =>
      [vibe, lib, composables].some(
        ({ folder }) => isInside(hidden, folder) || isInside(folder, hidden),
      ),
    )
    const unscanned = hidesCode ? ', and Tailwind does not look for classes in ignored files' : ''
    return `Git ignores ${names}, so Vibe's files there would not be committed${unscanned}. Add this to the end of ${draft.relative(file)}:${asLines(own.map(({ line }) => line))}`
  })
}
