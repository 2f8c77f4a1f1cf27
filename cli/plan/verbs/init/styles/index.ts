import { resolveAlias, type Mapping } from '../../../../project/aliases.ts'
import type { Config } from '../../../../project/config.ts'
import type { Project } from '../../../../project/project.ts'
import { readRecord } from '../../../../project/records.ts'
import { readShadcnSettings } from '../../../../project/shadcn.ts'
import { findClash } from '../../../../project/styles/clashes.ts'
import { readLook } from '../../../../project/styles/look.ts'
import type { RegistryClient } from '../../../../registry/client.ts'
import { appendBlock } from '../../../../transform/stylesheet.ts'
import { planAdd } from '../../add.ts'
import { locateFile } from '../../../placing/placement.ts'
import { followMoves, reportMoves } from '../../../tracking/index.ts'
import type { Findings } from '../../../plan.ts'
import type { InitOptions } from '../settings.ts'
import type { Styling } from './choice.ts'
import { planFence } from './fence.ts'
import { planIsolatedStylesheet } from './isolated.ts'
import { leaveSharedStylesheet, oldTokenNames } from './leave-shared.ts'
import { planLoading } from './load.ts'
import { moveItemsOver, putStylesIn, takeStylesOut } from './move-items.ts'
import { planSharedStylesheet } from './shared.ts'

/** Reads how the app is styled, as it is in the draft. */
export function surveyStyles(
  context: Omit<Styling, 'look'>,
  mappings: Mapping[],
  config: Config | undefined,
  { css }: InitOptions = {},
): Styling {
  const { app, source } = context
  const { draft } = app
  const stylesheet = config && draft.absolute(config.tailwind.css)
  const vibes = [
    config && resolveAlias(mappings, config.aliases.vibe)?.folder,
    config?.tailwind.isolated ? stylesheet : undefined,
  ].flatMap((path) => path ?? [])
  const named = draft.find([css ?? stylesheet ?? readShadcnSettings(draft).tailwind.css ?? ''])
  return { ...context, look: readLook(app, source, mappings, { vibes, named }) }
}

/** Installs an item that the set-up itself needs, or restores it, and gives its files. */
async function essentialFiles(
  project: Project,
  findings: Findings,
  client: RegistryClient,
  name: 'tokens' | 'isolation',
): Promise<string[]> {
  const { draft } = project
  reportMoves(findings, await followMoves(project))
  if (!readRecord(draft, name)) {
    // Recorded as asked for, so that it outlives every other item, but the user did not name it.
    await planAdd(project, findings, client, [await client.essential(name)])
    findings.items.forEach((item) => (item.requested &&= item.name !== name))
  }
  return (readRecord(draft, name)?.files ?? []).map((file) => {
    const path = locateFile(project, file)
    if (!draft.exists(path) && file.content) draft.write(path, file.content)
    return path
  })
}

/** Plans the tokens and the stylesheet. `before` is the settings that the project had, if any. */
export async function planStylesheets(
  given: Styling,
  project: Project,
  client: RegistryClient,
  before: Config | undefined,
): Promise<void> {
  const { draft, config, mappings } = project
  const { findings } = given
  const { css, prefix, isolated } = config.tailwind
  const file = draft.absolute(css)

  if (isolated) moveItemsOver(project, findings, given.look)
  const [tokens] = await essentialFiles(project, findings, client, 'tokens')
  if (!tokens) return
  if (!isolated) {
    planSharedStylesheet(given, file, tokens, prefix)
    planLoading(given, project, file)
    // Judged as the app will be, since the place of Tailwind's import orders the layers.
    const { look } = draft.changes().length > 0 ? surveyStyles(given, mappings, config) : given
    const clash = findClash(draft, look, prefix)
    if (clash) {
      findings.warnings.push(
        `Vibe shares the app's styles, and the two clash: ${clash}. \`vibe init --isolate\` gives Vibe a stylesheet of its own, and keeps your edits.`,
      )
    }
    return
  }

  const shared = before && !before.tailwind.isolated ? before : undefined
  if (shared) {
    const left = draft.absolute(shared.tailwind.css)
    takeStylesOut(project, left)
    leaveSharedStylesheet(surveyStyles(given, mappings, shared), left, tokens, prefix)
  }
  const styling = shared ? surveyStyles(given, mappings, config) : given
  const isolation = await essentialFiles(project, findings, client, 'isolation')
  const takesAppsTokens = !!shared || draft.exists('components.json')
  planIsolatedStylesheet(styling, file, [tokens, ...isolation], prefix, takesAppsTokens)
  if (shared) {
    putStylesIn(project, findings)
    draft.write(file, oldTokenNames(styling).reduce(appendBlock, draft.read(file) ?? ''))
  }
  planFence(styling, file)
  planLoading(styling, project, file)
}
