import { findClassLists } from '../../cli/transform/class-lists.ts'
import { applyEdits, insertion } from '../../cli/transform/edits.ts'
import { filesOf } from './probes/workspace.ts'

/** Adds a class of its own to every class list in an app's items. Gives each one's file. */
export function markClassLists(app, isWanted = (_path) => true) {
  const origins = new Map()
  for (const [path, text] of Object.entries(filesOf(app))) {
    if (!path.startsWith('src/') || !isWanted(path)) continue
    const edits = findClassLists(text, path).flatMap(({ start, end, bareKey }) => {
      const firstClass = text.slice(start, end).search(/\S/)
      if (bareKey || firstClass < 0) return []
      const marker = `marker-${origins.size}`
      origins.set(marker, path)
      return insertion(start + firstClass, `${marker} `)
    })
    app.write({ [path]: applyEdits(text, edits) })
  }
  return origins
}

const conflict = /^<{7} [^]*?^>{7} .*$/gm
const markersIn = (text) => text.match(/\bmarker-\d+\b/g) ?? []

/**
 * What became of each marker: `live` in an item's file, in a `conflict` there, `stranded` in a file
 * that no item has any more, or `lost`.
 */
export function fatesOf(app, origins) {
  const files = Object.entries(filesOf(app))
  const owned = new Set(
    files
      .filter(([path]) => path.endsWith('.lock'))
      .flatMap(([, record]) => JSON.parse(record).files.map(({ path }) => path)),
  )
  const found = { live: new Map(), conflict: new Map(), stranded: new Map() }
  for (const [path, text] of files.filter(([each]) => each.startsWith('src/'))) {
    const note = (fate, part) => markersIn(part).forEach((each) => found[fate].set(each, path))
    note(owned.has(path) ? 'live' : 'stranded', text.replace(conflict, ''))
    note('conflict', text.match(conflict)?.join() ?? '')
  }
  return [...origins].map(([marker, from]) => {
    const fate = Object.keys(found).find((each) => found[each].has(marker)) ?? 'lost'
    return { marker, from, fate, to: found[fate]?.get(marker) }
  })
}
