import { basename, dirname, resolve } from 'node:path'
import type { Draft } from '../../../../project/draft.ts'
import { relativeImport } from '../../../../project/paths.ts'
import { readCss } from '../../../../transform/css-facts.ts'

/** Points a stylesheet's import of one of Vibe's files at where a changed alias has taken it. */
export function followMovedFile(
  draft: Draft,
  stylesheet: string,
  css: string,
  file: string,
): string {
  const folder = dirname(stylesheet)
  const stale = readCss(css, 'pcss').imports.find(
    ({ target }) =>
      target.startsWith('.') &&
      target.endsWith(`/${basename(dirname(file))}/${basename(file)}`) &&
      !draft.exists(resolve(folder, target)),
  )
  return stale ? css.replace(stale.target, () => relativeImport(folder, file)) : css
}
