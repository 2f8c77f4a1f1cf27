import { dirname, join } from 'node:path'
import { resolveAlias } from '../../../project/aliases.ts'
import type { Version } from '../../../project/file-history.ts'
import { isInside, moduleName, relativePath } from '../../../project/paths.ts'
import { toLf } from '../../../project/text-file.ts'
import { essenceOf, type Locate } from '../../../transform/essence.ts'
import { findImports, rewriteImports } from '../../../transform/imports.ts'
import { bagOf, distance } from '../../../transform/word-bag.ts'
import type { Layout, PlacedFile, PlacedItem } from '../../placing/layout.ts'
import { renderItem } from '../../rendering/render.ts'
import type { Evidence } from './base.ts'
import type { Revision } from './upstream-history.ts'

/** Packages that shadcn-vue's components have imported at one time or another. */
const upstreamsPackages =
  /^(vue|radix-vue|reka-ui|lucide-vue-next|@lucide\/vue|@radix-icons\/vue|@vueuse\/\w+|class-variance-authority|@internationalized\/date|embla-carousel(-vue)?|v-calendar|vee-validate|@unovis\/\w+)(\/|$)/

/** Making JavaScript of a revision takes a compiler and a formatter, so only the nearest get it. */
const mostConverted = 8

function remembered<Result>(work: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>()
  return (text) => (known.has(text) ? known : known.set(text, work(text))).get(text)!
}

/** Names each import in the file at `path` by the module that it reaches. */
export function locatorFor({ project }: Layout, path: string): Locate {
  return (specifier) => {
    const target = specifier.startsWith('.')
      ? join(dirname(path), specifier)
      : resolveAlias(project.mappings, specifier)?.folder
    return target
      ? moduleName(`/${relativePath(project.draft.root, target)}`.replace(/\/$/, ''))
      : specifier
  }
}

export interface Past extends Pick<
  Evidence,
  'today' | 'revisions' | 'gaps' | 'recopies' | 'styles' | 'isTransformed'
> {
  committed: Version[]
}

/** Gathers what the base of `file` is judged by. Its `path` is that of the app's copy. */
export async function gatherEvidence(
  layout: Layout,
  item: PlacedItem,
  file: PlacedFile,
  { committed, ...past }: Past,
): Promise<Evidence> {
  const { draft, targets } = layout.project
  const { prefix, typescript } = item.record!.form
  const local = toLf(draft.read(file.path) ?? '')
  const unsaved = { text: local, commit: '', time: Infinity, isCutOff: false, mayBeAnother: false }
  const versions = committed.at(-1)?.text === local ? committed : [...committed, unsaved]
  const locate = locatorFor(layout, file.path)

  const render = remembered(async (content) => {
    const rendered = await renderItem(layout, { ...item, files: [{ ...file, content }] }).catch(
      () => undefined,
    )
    return rendered?.form.typescript === typescript ? rendered.files[0]?.content : undefined
  })
  const bag = remembered((text) => bagOf(text, prefix))
  const known = new Set(
    findImports(past.today ?? '', file.path).map(({ specifier }) => locate(specifier)),
  )

  const realias = (text: string): string =>
    rewriteImports(text, file.path, (specifier) => {
      if (specifier.startsWith('.') || known.has(locate(specifier))) return specifier
      const [, part] = /^[@~#].*\/ui\/(.+)$/i.exec(specifier) ?? []
      const usual = part
        ? `@/components/ui/${part}`
        : /^[@~#]\W.*\/utils$/.test(specifier) && '@/lib/utils'
      return usual ? layout.rewrite(usual, item, file) : specifier
    })
  const hasOwnImports = (text: string): boolean =>
    findImports(realias(text), file.path).some(({ specifier }) => {
      const target = locate(specifier)
      if (known.has(target) || upstreamsPackages.test(specifier) || /\/utils$/.test(target))
        return false
      return !specifier.startsWith('.') && !isInside(targets.ui.folder, join(draft.root, target))
    })

  const essence = remembered((text) => essenceOf(text, file.path, locate))
  const evidence = { ...past, versions, bag, essence, render, realias, hasOwnImports }
  if (typescript || essence(local) === essence(past.today ?? '')) return evidence

  const converted: Revision[] = []
  const near = shortlist(past.revisions, versions, past.styles)
  for (const revision of past.revisions.filter(({ text }) => near.has(text))) {
    const text = await render(revision.text)
    if (text !== undefined) converted.push({ ...revision, text })
  }
  // If the nearest could not be converted, another would be taken for it.
  const isWhole = (await render([...near][0] ?? '')) !== undefined
  return { ...evidence, revisions: isWhole ? converted : [], render: async (text) => text }
}

/** The texts nearest to any version, going by their templates, in which types play little part. */
function shortlist(revisions: Revision[], versions: Version[], styles: string[]): Set<string> {
  const markup = remembered((text) => bagOf(text.replace(/<script\b[^]*<\/script>/, '')))
  const earliest = revisions[0]?.time ?? 0
  const scored = revisions.map(({ text, time, style }) => {
    const since = versions.filter((version) => time <= Math.max(version.time, earliest))
    const far = Math.min(...since.map((version) => distance(markup(version.text), markup(text))))
    return { text, time, cost: far + (!style || styles.includes(style) ? 0 : 0.5) }
  })
  const texts = scored
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost || b.time - a.time)
    .map(({ text }) => text)
  const words = remembered((text) => [...bagOf(text)].sort().join())
  const distinct = texts.filter(
    (text, at) => texts.findIndex((each) => words(each) === words(text)) === at,
  )
  return new Set(distinct.slice(0, mostConverted))
}

/** More words than a hand would change to the same effect, as in renaming a package. */
const leastRecopied = 3

/** The commits that turned one of these files into today's, and so probably overwrote them all. */
export function findRecopies(
  files: { today: string; committed: Version[] }[],
  prefix: string,
): Set<string> {
  const commits = files.flatMap(({ today, committed }) => {
    if (committed.length < 2) return []
    const target = bagOf(today, prefix)
    const far = committed.map(({ text }) => distance(bagOf(text, prefix), target))
    return committed.filter((_, at) => far[at] === 0 && (far[at - 1] ?? 0) >= leastRecopied)
  })
  return new Set(commits.map(({ commit }) => commit))
}
