import { dirname, extname } from 'node:path'
import { isRemote } from '../../transform/item-styles/rules.ts'
import { emptyTheme, readTheme, type Theme } from '../../transform/scales/from-css.ts'
import type { Project } from '../project.ts'
import { resolveStyle } from './resolve.ts'
import type { Sheet } from './sheets.ts'

export interface AppTheme extends Theme {
  /** False if a stylesheet is missing or does not parse, so that the theme may have more. */
  isWhole: boolean
}

/** The theme that Vibe's classes are built with: that of its stylesheet, and of all that is built with it. */
export function readAppTheme(project: Project, sheets: Sheet[]): AppTheme {
  const { draft, config, mappings } = project
  const theme: AppTheme = { ...emptyTheme(), isWhole: true }
  const seen = new Set<string>()

  function read(path: string): void {
    if (seen.has(path)) return
    seen.add(path)
    try {
      readTheme(theme, draft.read(path) ?? '', extname(path).slice(1), (target) => {
        if (isRemote(target) || /^tailwindcss($|\/)/.test(target)) return
        const found = resolveStyle(project, mappings, target, dirname(path))
        if (found) read(found)
        else theme.isWhole = false
      })
    } catch {
      theme.isWhole = false
    }
  }

  const own = draft.absolute(config.tailwind.css)
  // A stylesheet that imports this one is part of the same build. A `<style>` block is one of its own.
  let top = sheets.find(({ path, isBlock }) => path === own && !isBlock)
  while (top?.importer && !top.importer.sheet.isBlock) top = top.importer.sheet
  if (top) read(top.path)
  read(own)
  return theme
}
