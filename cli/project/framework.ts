import { dirname, join } from 'node:path'
import type { Draft } from './draft.ts'
import { readLaunches, type Launch } from './launches.ts'
import { declaredRange, readManifest } from './manifest.ts'
import { isInside } from './paths.ts'
import { toolNames, tools, type ToolName } from './tools.ts'
import { manifestFolder } from './workspace.ts'

export interface Framework {
  /** `vite` includes the tools that wrap it, and `other` is any other bundler. */
  name: 'nuxt' | 'astro' | 'vite' | 'other'
  tool?: ToolName
  configFile?: string
  /** Further configs that scripts build the same app with, such as one for production. */
  otherConfigs: string[]
  /** The folder that the tool is started in. */
  cwd: string
  /** The folder that the tool takes for the project, unless its config names another. */
  root: string
}

/** The config that a tool would load in a folder, when it is told nothing else. */
export function configOf(draft: Draft, tool: ToolName, folder: string): string | undefined {
  return draft.find(tools[tool].configs.map((name) => `${folder}/${name}`))
}

/** The folder of the app that a launch builds, as far as its config's place tells. */
export function folderOf({ cwd, root, configFile }: Launch): string {
  return root === cwd && configFile
    ? dirname(configFile).replace(/[\\/]\.(config|vitepress)\b.*/, '')
    : root
}

/** Goes by the package's scripts and the config files that are there. */
export function detectFramework(draft: Draft): Framework {
  const { root } = draft
  const packageFolder = manifestFolder(draft)
  const launches = readLaunches(draft, packageFolder).filter((each) =>
    isInside(root, folderOf(each)),
  )
  const configured = launches.filter(({ configFile }) => configFile)

  const firstPresent = (names: readonly ToolName[]): Launch | undefined => {
    const tool = names.find((name) => configOf(draft, name, root))
    return tool && { tool, cwd: root, root, configFile: configOf(draft, tool, root) }
  }
  const launched = toolNames.filter((name) => launches.some(({ tool }) => tool === name))
  // Nuxt and Vue CLI need no config, and a Vite config beside them is there for Vitest.
  const bare = launches.find(
    (each) => each.root === root && ['nuxt', 'vue-cli'].includes(each.tool),
  )
  const own = firstPresent(launched) ?? bare ?? firstPresent(toolNames)

  const candidates = own
    ? configured.filter(({ tool }) => tool === own.tool)
    : appLaunches(configured)
  // The config in the usual place gives way only to one that the usual scripts name in its stead.
  const isReplaced = own?.tool !== 'nuxt' && own?.tool !== 'vitepress' && isOneApp(candidates)
  const chosen =
    candidates.find(({ configFile }) => configFile === own?.configFile) ??
    candidates.find(({ isSideline }) => !own || (isReplaced && !isSideline)) ??
    own ??
    implied(draft, packageFolder)
  if (!chosen) return { name: 'other', otherConfigs: [], cwd: root, root }

  const { tool, cwd, configFile } = chosen
  const siblings = candidates.filter(
    (each) => each.tool === tool && folderOf(each) === folderOf(chosen),
  )
  const others = new Set(siblings.flatMap((each) => each.configFile ?? []))
  return {
    name: tool === 'nuxt' || tool === 'astro' ? tool : tools[tool].vite ? 'vite' : 'other',
    tool,
    configFile: configFile ?? (tool === 'nuxt' ? join(chosen.root, 'nuxt.config.ts') : undefined),
    otherConfigs: [...others].filter((file) => file !== configFile),
    cwd,
    root: chosen.root,
  }
}

function isOneApp(launches: Launch[]): boolean {
  return new Set(launches.map(folderOf)).size === 1
}

/** The launches of the one app that a package builds. Its manual is not that app, unless alone. */
export function appLaunches(launches: Launch[]): Launch[] {
  const apps = launches.filter(({ tool }) => tool !== 'vitepress')
  const chosen = apps.length > 0 ? apps : launches
  return isOneApp(chosen) ? chosen : []
}

/** A tool that has left no config and no script. */
function implied(draft: Draft, packageFolder: string): Launch | undefined {
  const manifest = readManifest(draft, packageFolder)
  const place = { cwd: draft.root, root: draft.root }
  if (declaredRange(manifest, '@vue/cli-service')) return { tool: 'vue-cli', ...place }
  const isNuxt = declaredRange(manifest, 'nuxt') && draft.find(['app.vue', 'app/app.vue'])
  return isNuxt ? { tool: 'nuxt', ...place } : undefined
}
