import { majorOf, rangeOf } from '../../project/app.ts'
import type { Framework } from '../../project/framework.ts'
import type { Project } from '../../project/project.ts'
import { isTooOld } from '../ranges.ts'

/** What the app's own tools lack, which `init` cannot mend. */
export function toolchainWarnings(project: Project, { configFile }: Framework): string[] {
  const { config, draft } = project
  const warnings: string[] = []

  const typescript = rangeOf(project, 'typescript')
  if (config.typescript && (!typescript || (majorOf(project, 'typescript') ?? 0) >= 7)) {
    warnings.push(
      `This app has ${typescript ? 'TypeScript 7' : 'no TypeScript'}, so Vue's compiler cannot resolve imported prop types. Install typescript@6, or run \`vibe init --js\`.`,
    )
  }
  const vue = rangeOf(project, 'vue')
  if (vue && isTooOld(vue, '^3.5.0'))
    warnings.push(`package.json has vue@${vue}, and Vibe's items need 3.5 or later.`)

  for (const file of ['package.json', config.tailwind.css, configFile ?? []].flat()) {
    if (draft.formatOf(file).encoding.startsWith('utf16')) {
      warnings.push(
        `${draft.relative(file)} is saved as UTF-16, which npm and Vite cannot read. Save it as UTF-8.`,
      )
    }
  }
  return warnings
}
