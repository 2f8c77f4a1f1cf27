import { basename } from 'node:path'
import { parserOptions } from '@vue/compiler-dom'
import type { Bindings } from '../../transform/references/bindings.ts'
import { isMarkdownFile } from '../../transform/references/index.ts'
import { flat } from './component-names.ts'
import { componentsIn } from './components.ts'
import { autoImported, doubted, unbound, type Evidence } from './evidence.ts'
import type { Importers } from './importers.ts'
import type { Resolver } from './resolver.ts'
import type { Survey } from './survey.ts'

/** Vue's own are never looked for among files. */
const builtIn = /^(component|slot|teleport|transition|transitiongroup|keepalive|suspense)$/

/** The variables that Vue takes a tag for, before it looks any further. */
function variablesOf(tag: string): string[] {
  const camel = tag.replace(/-(\w)/g, (_match, letter: string) => letter.toUpperCase())
  return [tag, camel, camel.charAt(0).toUpperCase() + camel.slice(1)]
}

/** Gives a function that finds the components which a file uses by name, with no path. */
export function tagFinder(
  survey: Survey,
  resolver: Resolver,
  importersOf: (file: string) => Importers,
): (file: string, bindings: () => Bindings) => Evidence[] {
  const componentsAt = componentsIn(survey, resolver, importersOf)

  return (file, bindings) => {
    const { tags, tagPatterns, virtual, strings, hasDynamicTag } = survey.references(file)
    const importers = importersOf(file)
    const { isAutomatic, hasGlobals, ownersOf, matching } = componentsAt(survey.homeOf(file))
    // Markdown is most often only read, and a README as good as always.
    if (isMarkdownFile(file) && (!isAutomatic || isReadme(file, survey, importers))) return []

    function ofTag(tag: string): Evidence[] {
      if (parserOptions.isNativeTag!(tag) || builtIn.test(flat(tag))) return []
      const { sure, maybe } = ownersOf(tag)
      if (sure.length + maybe.length === 0) return []
      if (variablesOf(tag).some((name) => bindings().values.has(name))) return []
      return [
        ...sure.map((path) => autoImported(path, `<${tag}>`)),
        ...maybe.map((path) => unbound(path, `<${tag}>`)),
      ]
    }

    function ofPattern(pattern: string, reason: string): Evidence[] {
      return matching(pattern).map((path) => doubted(path, reason))
    }

    function ofVirtual(name: string): Evidence[] {
      if (name === '*') return ofPattern('*', "it imports all of '#components'")
      const { sure, maybe } = ownersOf(name)
      return [
        ...sure.map((path) => ({
          ...autoImported(path, name),
          how: "imports it from '#components'",
        })),
        ...maybe.map((path) => doubted(path, `it imports ${name} from '#components'`)),
      ]
    }

    // `Badge` may be a label and `vibe-badge` a class, so those two need both signs.
    const signs = Number(hasDynamicTag) + Number(hasGlobals)
    const names = [...strings].filter(
      (text) =>
        (signs > 0 && /^[A-Z][a-z\d]+[A-Z]\w*$/.test(text)) ||
        (signs > 1 && /^([A-Z]\w+|[a-z]+(-[a-z\d]+)+)$/.test(text)),
    )
    const isContent = importers.isNuxt && isMarkdownFile(file)
    return [
      ...[...tags].flatMap(ofTag),
      ...[...virtual.components].flatMap(ofVirtual),
      ...(isContent ? ofPattern('Prose*', 'Nuxt renders Markdown with its Prose components') : []),
      ...[...tagPatterns]
        .filter((pattern) => /\w\w/.test(pattern))
        .flatMap((pattern) => ofPattern(pattern, `it looks up components named '${pattern}'`)),
      ...names.flatMap((name) =>
        ownersOf(name).sure.map((path) => doubted(path, `it has the component's name, '${name}'`)),
      ),
    ]
  }
}

/** VitePress and VuePress make a page of every file. */
function isReadme(file: string, survey: Survey, { configs }: Importers): boolean {
  return (
    /^[A-Z_-]+\./.test(basename(file)) &&
    !configs.some((path) => /v(ite|ue)press/.test(path + survey.text(path)))
  )
}
