import groups from 'virtual:site/navigation'
import { useData } from 'vitepress'
import { computed, type ComputedRef } from 'vue'

export { groups }

/** The guides and then the items, in reading order. */
export const pages = groups.flatMap((group) => group.links)

export const firstGuide = pages[0]?.path ?? '/'

/** The header's links, each with the start of the paths that belong to it. */
export const areas = [
  { title: 'Docs', path: firstGuide, covers: ['/docs/'] },
  { title: 'Browse', path: '/browse.html', covers: ['/browse', '/items/'] },
  { title: 'Theme studio', path: '/studio.html', covers: ['/studio'] },
]

/** The page's path from the root of the site, wherever that is served. */
export function usePagePath(): ComputedRef<string> {
  const { page } = useData()
  return computed(() => `/${page.value.relativePath.replace(/\.md$/, '.html')}`)
}
