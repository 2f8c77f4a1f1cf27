import { Draft } from '../../../project/draft.ts'
import { splitSides } from '../../../transform/git-markers.ts'
import type { Binding } from '../../../transform/merge/imports/declarations.ts'
import { packageNamedBy } from '../../needs/imported-packages.ts'
import { shedPackages } from '../../needs/shed-packages.ts'
import type { Layout } from '../../placing/layout.ts'
import { isOutdated } from '../../tracking/outdated.ts'
import { upstreamOf, type Pairing } from './renames.ts'

/** What to tell a user who has edited a package out of an item, when upstream takes more from it. */
export async function shedImports(layout: Layout, pairing: Pairing): Promise<string[]> {
  const { project } = layout
  const { draft } = project
  const { item, record, pairs } = pairing
  if (!isOutdated(project, record, item.revision)) return []
  const shed = shedPackages({ ...project, draft: new Draft(draft.root) }, record, () => '')
  if (shed.length === 0) return []

  const { readerFor } = await import('../../../transform/merge/syntax/document.ts')
  return (await upstreamOf(layout, pairing)).files.flatMap(({ source, path, content }) => {
    const read = readerFor(path)
    const bindingsIn = (text: string): Binding[] =>
      read(text)?.imports.flatMap(({ bindings }) => bindings) ?? []
    const text = draft.read(path)
    if (text === undefined) return []
    const known = new Set(bindingsIn(pairs.get(source)?.content ?? '').map(({ name }) => name))
    const { ours = text, theirs = text } = splitSides(text) ?? {}

    return shed.flatMap((name) => {
      const added = bindingsIn(content).filter(
        (each) => each.name && !known.has(each.name) && packageNamedBy(project, each.from) === name,
      )
      // By where the merged file takes them from, which for one in conflict is not settled.
      const groups = new Map<string | undefined, string[]>()
      for (const { name: each } of added) {
        const [mine, other] = [ours, theirs].map(
          (side) => bindingsIn(side).find((binding) => binding.name === each)?.from,
        )
        const from = mine === other ? mine : undefined
        if (mine ?? other) groups.set(from, [...(groups.get(from) ?? []), each])
      }
      return [...groups].map(([from, names]) => {
        const news = `Upstream now takes ${names.join(', ')} from ${name}, which you had edited out of ${item.id}.`
        const file = draft.relative(path)
        if (from === undefined)
          return `${news} As you settle the conflict in ${file}, take that from what you use instead, or install ${name}.`
        return packageNamedBy(project, from) === name
          ? `${news} So ${name} is needed again. To be rid of it, take that from what you use instead in ${file}, and uninstall it.`
          : `${news} In ${file} that comes from ${from} instead: check that it is there, by the same name.`
      })
    })
  })
}
