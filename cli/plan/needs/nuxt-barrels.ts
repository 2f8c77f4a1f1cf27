import { detectFramework } from '../../project/framework.ts'
import type { Project } from '../../project/project.ts'
import type { PlacedItem } from '../placing/layout.ts'
import type { Findings } from '../plan.ts'

/**
 * Nuxt takes `ui/button/index.ts` for a component, and warns at each build that `Button.vue` has
 * its name. Which files are the app's components is the user's to say, so this only says how.
 */
export function reportNuxtBarrels(
  { draft, targets }: Project,
  findings: Findings,
  items: PlacedItem[],
): void {
  const bringsOne = items.some(
    ({ record, files }) =>
      !record &&
      files.some(({ slot }) => slot?.alias === 'ui' && /\/index\.[jt]s$/.test(slot.name)),
  )
  if (!bringsOne || draft.list(targets.ui.folder).length > 0) return
  const { name, configFile } = detectFramework(draft)
  if (
    name !== 'nuxt' ||
    !configFile ||
    /shadcn|\bcomponents\s*:/.test(draft.read(configFile) ?? '')
  )
    return
  findings.notes.push(
    `Nuxt will warn that each index file in ${draft.relative(targets.ui.folder)}/ has a component's name. To stop that, add \`components: [{ path: '~/components', extensions: ['vue'] }]\` to ${draft.relative(configFile)}.`,
  )
}
