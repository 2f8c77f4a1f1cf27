import { isBuiltin } from 'node:module'
import { dirname } from 'node:path'
import { resolveAlias } from '../../project/aliases.ts'
import { detectFramework } from '../../project/framework.ts'
import { declaredRange, packageFolderOf, readManifest } from '../../project/manifest.ts'
import { splitSpecifier } from '../../project/package-files.ts'
import type { Project } from '../../project/project.ts'
import type { FileRecord, ItemRecord } from '../../project/records.ts'
import { parseDependency } from '../../registry/dependencies.ts'
import { rangeToInstall } from '../../supported-versions.ts'
import { findImports } from '../../transform/imports.ts'
import { targetOf } from '../../transform/item-styles/rules.ts'
import type { PlacedItem } from '../placing/layout.ts'
import type { Findings } from '../plan.ts'
import type { PackageNeed } from './item-packages.ts'

/** What shadcn-vue's `init` installs, so that no registry in its format lists them. */
const basePackages =
  /^(class-variance-authority|clsx|tailwind-merge|@lucide\/vue|lucide-vue-next|tw-animate-css)$/
/** These come with Vue or with the app's tools, and a second copy would do harm. */
const alwaysThere =
  /^(vue|@vue\/(runtime-.*|shared|reactivity|compiler-.*)|vite|tailwindcss|nuxt|astro)$/
const withNuxt = /^(vue-router|h3|ofetch|ufo|defu|nitropack|@nuxt\/(kit|schema)|@unhead\/vue)$/
/** A registry's own folders, reached through a `baseUrl`, and its unpublished packages. */
const notPublished =
  /^(src|app|apps|packages|components|composables|hooks|lib|libs|utils|ui|registry|assets|styles|types|config|constants|stores?|pages|layouts|public|shared|server|data|@(repo|workspace|app|src|components|ui|lib|utils|hooks|composables|assets|styles|shared)\/.*|.*\.(css|vue|ts|json))$/

/** The package that an import names, unless it is the app's, Node's or a bundler's module. */
export function packageNamedBy({ mappings }: Project, specifier: string): string | undefined {
  const name = splitSpecifier(specifier.replace(/\?.*/, ''))?.name
  const isOwn = isBuiltin(specifier) || resolveAlias(mappings, specifier)
  return name && !isOwn && !notPublished.test(name) && name === name.toLowerCase()
    ? name
    : undefined
}

/** The range that code needs, where its registry gives none and the newest release would not do. */
function rangeFor(name: string, code: string): string | undefined {
  if (name === '@tanstack/vue-table' && /\b(useVueTable|getCoreRowModel)\b/.test(code))
    return rangeToInstall(name)
  return undefined
}

interface Imported extends PackageNeed {
  /** Code loads it at run time, where types and the `css` field only refer to it. */
  isLoaded: boolean
}

interface Texts extends Pick<ItemRecord, 'styles'> {
  files: Pick<FileRecord, 'path' | 'content'>[]
}

export function importedNeeds(project: Project, { files, styles = [] }: Texts): Imported[] {
  const { draft, config } = project
  const needOf = (path: string, specifier = '', isLoaded = true): Imported[] => {
    const spec = packageNamedBy(project, specifier)
    if (!spec) return []
    const dev = /(\.(test|spec|stories|config)\.\w+|\.css)$/.test(path)
    return [{ spec, dev, isLoaded, folder: packageFolderOf(draft, dirname(draft.absolute(path))) }]
  }

  const inFiles = files.flatMap(({ path, content }) => {
    const code = content ?? ''
    const statements = /\.(css|vue)$/.test(path)
      ? code.match(/(?<=^\s*)@(import|plugin)\s.*/gm)
      : []
    return [
      ...findImports(code, path).flatMap(({ specifier, start }) => {
        const clause = code.slice(Math.max(code.lastIndexOf('import', start), 0), start)
        return needOf(path, specifier, !/^import\s+type\s[^'"]*['"]$/.test(clause))
      }),
      ...(statements ?? []).flatMap((each) => needOf(path, targetOf(each))),
    ]
  })
  return [
    ...inFiles,
    ...styles.flatMap(({ within, name }) =>
      needOf(config.tailwind.css, targetOf(within[0] ?? name), false),
    ),
  ]
}

/** An item's `listed` packages and those that it imports, each for the package that imports it. */
export function withImported(
  project: Project,
  findings: Findings,
  { id, item, files }: PlacedItem,
  written: Pick<ItemRecord, 'files' | 'styles'>,
  given: PackageNeed[],
): PackageNeed[] {
  const { draft } = project
  const code = files.map(({ content }) => content).join('\n')
  // Some registries list an import as it stands, and npm would take `maska/vue` for a repository.
  const listed = given.map((need) => {
    const isImport = [`'${need.spec}'`, `"${need.spec}"`].some((each) => code.includes(each))
    return { ...need, spec: (isImport && packageNamedBy(project, need.spec)) || need.spec }
  })
  const nameOf = ({ spec }: PackageNeed): string => parseDependency(spec)?.name ?? spec
  let isNuxt: boolean | undefined
  const isProvided = (name: string): boolean =>
    alwaysThere.test(name) ||
    (withNuxt.test(name) && (isNuxt ??= detectFramework(draft).name === 'nuxt'))

  const imported = importedNeeds(project, written)
  const placed = listed.flatMap((need) => {
    const users = imported.filter(({ spec }) => spec === nameOf(need))
    return users.length > 0 ? users.map(({ folder }) => ({ ...need, folder })) : need
  })
  // A package from a URL does not say what it is called.
  const hasNameless = listed.some(({ spec }) => !parseDependency(spec)?.name)
  const unlisted = imported.filter(
    ({ spec }) =>
      !hasNameless && !isProvided(spec) && !listed.some((need) => nameOf(need) === spec),
  )

  const isNew = ({ spec, folder }: PackageNeed): boolean =>
    declaredRange(readManifest(draft, folder), spec) === undefined &&
    !findings.packages.some(({ name }) => name === spec)
  const surprises = unlisted.filter((need) => isNew(need) && !basePackages.test(need.spec))
  const names = [...new Set(surprises.map(({ spec }) => spec))]
  const told = surprises.some(({ isLoaded }) => isLoaded) ? findings.warnings : findings.notes
  if (names.length > 0 && !item.font)
    told.push(
      `${id} imports ${names.join(', ')}, which its registry does not list. Vibe adds ${names.length > 1 ? 'the packages of those names' : 'the package of that name'}.`,
    )

  const added = unlisted.map(({ spec, dev, folder }): PackageNeed => ({
    spec,
    dev,
    folder,
    unlisted: true,
  }))
  return [...placed, ...added].map((need) => {
    const range = rangeFor(need.spec, code)
    return range ? { ...need, spec: `${need.spec}@${range}` } : need
  })
}
