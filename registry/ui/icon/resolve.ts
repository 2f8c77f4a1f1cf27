import { camelize, capitalize, shallowRef, toRaw, type Component } from 'vue'
import { warnOf } from '@/lib/warn'
import * as icons from './icons'
import type { IconSource } from './types'

type IconMap = Record<string, Component>
type Meta = ImportMeta & { env?: { PROD?: boolean; SSR?: boolean } }

export function findIcon(map: IconMap, name: string): Component | undefined {
  const found = map[`${capitalize(camelize(name))}Icon`]
  if (!found) warnOf(`There is no icon named "${name}". Export it from icon/icons.ts.`)
  return found
}

const fetched = shallowRef<IconMap>()

/**
 * What `<component :is>` needs to draw an icon. A production page fetches the named icons when it
 * first needs one. Until then an empty `<svg>` holds the place, or keeps what a server drew in it.
 */
export function resolveIcon(icon: IconSource): Component | 'svg' {
  if (typeof icon !== 'string') return toRaw(icon)
  // Written out here, so that the bundler sees that such a page has no use for the import above.
  if (!(import.meta as Meta).env?.PROD || (import.meta as Meta).env?.SSR) {
    return findIcon(icons, icon) ?? 'svg'
  }
  if (fetched.value) return findIcon(fetched.value, icon) ?? 'svg'

  void import('./named').then((all) => (fetched.value = all))
  return 'svg'
}
