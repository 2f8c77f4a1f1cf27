import type { Fault } from '../../errors.ts'
import { join } from 'node:path'
import {
  declaredRange,
  installedFolder,
  packageFolderOf,
  readManifest,
} from '../../project/manifest.ts'
import { detectPackageManager } from '../../project/package-manager.ts'
import { sharedCopy } from '../../project/primitives.ts'
import type { Project } from '../../project/project.ts'
import { readableRecords, type ItemRecord } from '../../project/records.ts'
import { versionOf } from '../../project/versions.ts'
import { isSupportedPackage, supportedVersions } from '../../supported-versions.ts'
import { locateFile } from '../placing/placement.ts'
import { areDisjoint } from './ranges.ts'
import { describeMismatch, howToMend, mismatchOf } from './mismatch.ts'

/** A package that an installed item uses. */
interface Use {
  name: string
  /** The workspace package that holds the item. */
  folder: string
  item: string
  /** Only for Vibe's own items is the range known without asking a registry. */
  isBuiltIn: boolean
}

const toolchain = [
  'vue',
  'nuxt',
  'vite',
  'tailwindcss',
  '@tailwindcss/vite',
  '@tailwindcss/postcss',
]

/**
 * What is wrong with the packages in node_modules. It leaves out what planning `init` reports,
 * which is the versions of the toolchain, and packages that package.json does not list.
 */
export function versionFaults(project: Project): Fault[] {
  const uses = readableRecords(project.draft).flatMap((record) => usesOf(project, record))
  const distinct = uses
    .filter(({ isBuiltIn }) => isBuiltIn)
    .filter(
      (use, index, all) =>
        index === all.findIndex(({ name, folder }) => name === use.name && folder === use.folder),
    )
  return [
    ...notInstalled(project, uses),
    ...distinct.flatMap((use) => outOfRange(project, use) ?? secondCopy(project, use) ?? []),
  ]
}

function usesOf(project: Project, record: ItemRecord): Use[] {
  const { draft } = project
  const {
    id,
    files: [file],
    packages,
    registry,
  } = record
  const folder = packageFolderOf(draft, file ? locateFile(project, file) : draft.root)
  const isBuiltIn = !id.includes('/') && !registry
  return packages.map((name) => ({ name, folder, item: id, isBuiltIn }))
}

function notInstalled(project: Project, uses: Use[]): Fault[] {
  const { draft, config, workspaceRoot } = project
  // Yarn's own linker makes no node_modules.
  if (draft.find(['.pnp.cjs', join(workspaceRoot, '.pnp.cjs')])) return []

  const tools = [...toolchain, ...(config.typescript ? ['typescript'] : [])]
  const missing = [...tools.map((name) => ({ name, folder: draft.root })), ...uses]
    .filter(({ name, folder }) =>
      [folder, workspaceRoot].some((each) => declaredRange(readManifest(draft, each), name)),
    )
    .filter(({ name, folder }) => {
      // A shared package's peer is the app's to install.
      const isPeer = readManifest(draft, folder)?.peerDependencies?.[name]
      return (
        !installedFolder(draft, folder, name) &&
        !(isPeer && installedFolder(draft, draft.root, name))
      )
    })
  const names = [...new Set(missing.map(({ name }) => name))]
  if (names.length === 0) return []
  return [
    {
      problem: `${names.join(', ')} ${names.length === 1 ? 'is' : 'are'} in package.json but not in node_modules.`,
      fix: `Run \`${detectPackageManager(project)} install\`.`,
    },
  ]
}

function outOfRange(project: Project, { name, folder, item }: Use): Fault | undefined {
  const mismatch =
    isSupportedPackage(name) &&
    mismatchOf(versionOf(project, name, folder), supportedVersions[name])
  if (!mismatch) return undefined
  return { problem: describeMismatch(project, mismatch, item), fix: howToMend(project, [mismatch]) }
}

function secondCopy(project: Project, { name, folder }: Use): Fault | undefined {
  if (name !== 'reka-ui' && name !== 'radix-vue') return undefined
  const { library, version } = sharedCopy(project, name) ?? {}
  const own = versionOf(project, name, folder)
  if (!library || !version || !own?.installed || areDisjoint(version, supportedVersions[name]))
    return undefined

  const mismatch = mismatchOf({ ...own, range: undefined }, version)
  return (
    mismatch && {
      problem: `Vibe's items use ${name} ${own.installed} and ${library} uses ${version}, so their menus and dialogs do not know of each other.`,
      fix: howToMend(project, [mismatch]),
    }
  )
}
