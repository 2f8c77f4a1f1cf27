import { cn } from '../../../../../registry/lib/cn/index.ts'
import { messageOf, VibeError } from '../../../../errors.ts'
import type { Project } from '../../../../project/project.ts'
import {
  installedIds,
  isOwnId,
  readableRecords,
  readRecord,
  writeRecord,
  type ItemRecord,
} from '../../../../project/records.ts'
import type { Look } from '../../../../project/styles/look.ts'
import { findClassLists } from '../../../../transform/class-lists.ts'
import { isolator } from '../../../../transform/isolate/index.ts'
import { isolateTheme, tokenName } from '../../../../transform/isolate/tokens.ts'
import { hasMarkers } from '../../../../transform/merge/segments.ts'
import { removePrefix } from '../../../../transform/prefix.ts'
import { syncStyles, type Claimant } from '../../../../transform/item-styles/sync.ts'
import { locateFile } from '../../../placing/placement.ts'
import type { Findings } from '../../../plan.ts'
import { confineStyles } from '../../../rendering/restyle.ts'

function sharedRecords({ draft }: Project): ItemRecord[] {
  return installedIds(draft)
    .flatMap((id) => readRecord(draft, id) ?? [])
    .filter(({ form }) => !form.isolated && !form.adopted)
}

function classesOf(text: string, path: string): string[] {
  return findClassLists(text, path).flatMap(
    ({ start, end }) => text.slice(start, end).match(/\S+/g) ?? [],
  )
}

/** The classes that the user added to a file and that the app, not Vibe's Tailwind, gives a meaning. */
function appsClasses(
  look: Look,
  local: string,
  base: string,
  path: string,
  prefix: string,
): string[] {
  const known = new Set(classesOf(base, path))
  const added = classesOf(local, path).filter((name) => !known.has(name))
  if (prefix) return added.filter((name) => !name.startsWith(`${prefix}:`))

  const own = look.sheets.filter(({ isForeign }) => !isForeign).map(({ facts }) => facts)
  const defined = new Set(own.flatMap(({ rules }) => rules.flatMap(({ names }) => names)))
  const themed = own
    .flatMap(({ theme }) => [...theme.keys()])
    .map((name) => name.replace(/^--[a-z]+-/, ''))
    .filter((value) => !tokenName.test(value) && !/^(\d?x*[sl]|sm|md|lg|base)$/.test(value))
  return added.filter((name) => {
    const bare = name.replace(/^.*:|\/\d+$/g, '')
    const isUnknown =
      cn(name, name) !== name && !/[:[]|^(group|peer|focus-ring|animate-.*)$/.test(name)
    return (
      isUnknown || defined.has(`.${name}`) || themed.some((value) => bare.endsWith(`-${value}`))
    )
  })
}

/**
 * Takes installed items into the isolated set-up. The user's file and its base go through the same
 * transform, so every edit stays an edit, nothing can conflict, and no registry is asked.
 */
export function moveItemsOver(project: Project, findings: Findings, look: Look): void {
  const { draft, config } = project
  const { prefix, rem } = config.tailwind
  const records = sharedRecords(project)

  for (const record of records) {
    const { id, form, theme } = record
    const reached = new Set([record])
    for (const { needs } of reached)
      records.filter((each) => needs.includes(each.id)).forEach((need) => reached.add(need))
    const isolate = isolator(
      {
        files: record.files.map(({ source, content }) => ({ source, content: content ?? '' })),
        styles: [...reached].flatMap(({ styles = [] }) => styles),
        isVibes: isOwnId(id),
      },
      config.tailwind,
    )

    const files = record.files.map((file) => {
      const path = locateFile(project, file)
      const name = draft.relative(path)
      const move = (text: string, kept?: string[]): string =>
        isolate(form.prefix ? removePrefix(text, path, form.prefix) : text, path, kept)
      if (file.content === null) {
        findings.kept.push({
          path: name,
          reason: `Vibe did not write it, so its classes need "${prefix}:" by hand`,
        })
        return file
      }

      const local = draft.read(path)
      try {
        if (local && hasMarkers(local)) throw new Error('it has conflict markers')
        if (local !== undefined)
          draft.write(
            path,
            move(
              local,
              local === file.content
                ? []
                : appsClasses(look, local, file.content, path, form.prefix),
            ),
          )
      } catch (error) {
        throw new VibeError(
          'unmovable',
          `${name} cannot be moved over: ${messageOf(error).split('\n')[0]}.`,
          'Mend the file, then run `vibe init --isolate` again.',
        )
      }
      return {
        ...file,
        content: move(file.content),
        unformatted: file.unformatted && move(file.unformatted),
      }
    })

    writeRecord(draft, {
      ...record,
      files,
      form: { ...form, prefix, isolated: true, rem },
      theme: theme && {
        tokens: isolateTheme(theme.tokens, config.tailwind),
        pristine: isolate(theme.pristine, 'tokens.css'),
      },
    })
    findings.items.push({ name: id, action: 'update', requested: record.requested })
  }
}

/** Takes the CSS that other registries' items added out of the app's stylesheet. */
export function takeStylesOut({ draft }: Project, from: string): void {
  const claimants = readableRecords(draft).flatMap(({ styles }) =>
    styles ? { rules: styles } : [],
  )
  let css = draft.read(from)
  if (!css || claimants.length === 0) return
  for (const [at, { rules }] of claimants.entries())
    css = syncStyles(css, rules, [], { others: claimants.slice(at + 1) }).css
  draft.write(from, css)
}

/** Puts that CSS into Vibe's own. Each item's rules keep their rank. */
export function putStylesIn(project: Project, findings: Findings): void {
  const { draft, config } = project
  const moved: Claimant[] = []
  for (const record of readableRecords(draft)) {
    if (!record.styles?.length) continue
    const listed = record.styles.map((rule) => ({ ...rule, yours: undefined }))
    const rules = confineStyles(project, findings, record.id, listed)
    const options = { others: moved, keepsRanks: true }
    const { css, owned } = syncStyles(draft.read(config.tailwind.css) ?? '', [], rules, options)
    draft.write(config.tailwind.css, css)
    writeRecord(draft, { ...record, styles: owned })
    moved.push({ rules: owned })
  }
}
