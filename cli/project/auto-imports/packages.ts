import { join } from 'node:path'
import { exportedNames } from '../../transform/names.ts'
import type { Draft } from '../draft.ts'
import { installedFolder } from '../manifest.ts'

const vueUse = ['useMediaQuery', 'useScrollLock', 'useToggle']
const nuxtUi = ['useModal', 'useToast']

/** The names that packages share with Vibe's items, for an app that is not installed yet. */
export const knownGlobals: Record<string, string[]> = {
  '@vueuse/core': vueUse,
  '@vueuse/nuxt': vueUse,
  '@nuxt/ui': nuxtUi,
  '@nuxt/ui-pro': nuxtUi,
  '@primevue/nuxt-module': ['useToast'],
  '@bootstrap-vue-next/nuxt': ['useModal', 'useToast', 'useToggle'],
  'vuetify-nuxt-module': ['useLocale', 'useTheme'],
}

/** The files whose exports a package makes global, if it is installed. */
function globalFiles(draft: Draft, name: string): string[] | undefined {
  const isVueUse = name === '@vueuse/core' || name === '@vueuse/nuxt'
  const folder = installedFolder(draft, draft.root, isVueUse ? '@vueuse/core' : name)
  if (!folder) return undefined
  if (isVueUse) return ['dist/index.js', 'index.mjs'].map((file) => join(folder, file))
  // Where Nuxt's module builder puts them.
  return draft.walk(join(folder, 'dist/runtime/composables')).filter((file) => /\.m?js$/.test(file))
}

/** Which of `names` a package that a config lists makes global. */
export function globalsOfPackage(draft: Draft, name: string, names: string[]): string[] {
  if (!/^(@[\w.-]+\/)?\w[\w.-]*$/.test(name)) return []

  const files = globalFiles(draft, name)
  const exported = (files ?? []).flatMap((file) => {
    const text = draft.read(file) ?? ''
    return names.some((each) => text.includes(each)) ? exportedNames(text, file) : []
  })
  // Nuxt UI's names differ by version, so the installed one has the last word.
  const known =
    files && name === '@nuxt/ui' ? [] : Object.hasOwn(knownGlobals, name) ? knownGlobals[name]! : []
  return names.filter((each) => exported.includes(each) || known.includes(each))
}
