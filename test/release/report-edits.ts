// Marks every class list of the last release, updates to today's build, and counts by file what
// became of the marks. The app is left in the folder, if one is named:
//   npx tsx test/release/report-edits.ts [--only <pattern>] [--keep <folder>]
import { cpSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { repo } from '../support/shell.ts'
import { fatesOf, markClassLists } from './markers.ts'
import { catalogueFiles } from './probes/catalogue.ts'
import { inWorkspace } from './probes/workspace.ts'
import { readSnapshot, releases } from './snapshots.ts'

const { values } = parseArgs({ options: { only: { type: 'string' }, keep: { type: 'string' } } })
const short = (path) => path.replace(/^src\/(components\/vibe\/)?/, '')

function countsOf(fates) {
  const count = (fate) => fates.filter((each) => each.fate === fate).length
  return Object.fromEntries(['live', 'conflict', 'stranded', 'lost'].map((it) => [it, count(it)]))
}

await inWorkspace(repo, async (root, vibe) => {
  const app = root.sub('app').write(catalogueFiles(readSnapshot(releases().at(-1), 'catalogue')))
  const origins = markClassLists(app, (path) => new RegExp(values.only ?? '').test(path))
  const { code, stdout, output } = await vibe(app, 'update --no-install --json')
  if (![0, 3].includes(code)) throw new Error(output)
  if (values.keep) cpSync(app.path, values.keep, { recursive: true })

  const { conflicts, kept, warnings } = JSON.parse(stdout)
  const fates = fatesOf(app, origins)
  const rows = [...new Set(origins.values())].flatMap((path) => {
    const own = fates.filter(({ from }) => from === path)
    const elsewhere = [...new Set(own.flatMap(({ to }) => (to && to !== path ? short(to) : [])))]
    const isPlain = elsewhere.length === 0 && own.every(({ fate }) => fate === 'live')
    return isPlain ? [] : [[short(path), { ...countsOf(own), 'moved to': elsewhere.join(', ') }]]
  })
  console.table({ ...Object.fromEntries(rows), 'all files': countsOf(fates) })
  for (const { path, hunks } of conflicts)
    console.log(`Conflicts in ${short(path)}: ${hunks.length}`)
  for (const { path, reason } of kept) console.log(`Kept ${short(path)}: ${reason}`)
  for (const warning of warnings) console.log(warning)
})
