import { usageError, VibeError } from '../../errors.ts'
import type { Project } from '../../project/project.ts'
import { readRecord, writeRecord } from '../../project/records.ts'
import type { RegistryClient } from '../../registry/client.ts'
import { readStylesheet } from '../../project/styles/stylesheet.ts'
import { didYouMean } from '../../registry/names.ts'
import { isolateTheme } from '../../transform/isolate/tokens.ts'
import {
  applyTheme,
  radiusTokens,
  themeFromColor,
  type ThemeTokens,
} from '../../transform/theme/index.ts'
import { locateFile } from '../placing/placement.ts'
import type { Findings } from '../plan.ts'
import { followMoves, reportMoves } from '../tracking/index.ts'

export interface ThemeChoice {
  /** A preset, or `default`. */
  name?: string
  color?: string
  radius?: string
}

const none: ThemeTokens = { light: {}, dark: {} }

export async function presetNames(client: RegistryClient): Promise<string[]> {
  const presets = (await client.index(client.own)).filter(
    ({ name, type }) => type === 'registry:theme' && name.startsWith('theme-'),
  )
  return ['default', ...presets.map(({ name }) => name.slice('theme-'.length))]
}

async function presetTokens(client: RegistryClient, given: string): Promise<ThemeTokens> {
  const name = given.toLowerCase().replace(/^theme-/, '')
  if (name === 'default') return none
  const tokens = (await client.fetch(client.own, `theme-${name}`))?.item.meta?.vibe?.tokens
  if (tokens) return { ...none, ...tokens }

  const names = await presetNames(client)
  throw new VibeError(
    'unknown-theme',
    `There is no theme "${given}".`,
    `${didYouMean(name, names)}The themes are ${names.join(', ')}.`,
  )
}

function refuse(message: string, hint: string): never {
  throw usageError(message, hint)
}

/** Applies a theme to Vibe's token file. A colour or radius without a name goes over the present theme. */
export async function planTheme(
  project: Project,
  findings: Findings,
  client: RegistryClient,
  { name, color, radius }: ThemeChoice,
): Promise<void> {
  const { draft } = project
  reportMoves(findings, await followMoves(project, ['tokens']))
  const record = readRecord(draft, 'tokens')
  const [file] = record?.files ?? []
  const path = file && locateFile(project, file)
  const css = path && draft.read(path)
  if (!record || !file?.content || !path || css === undefined) {
    throw new VibeError(
      'no-tokens',
      "Vibe's token file is not in this project.",
      '`vibe init` restores it.',
    )
  }

  const previous = record.theme?.tokens
  const given = [
    name === undefined ? none : await presetTokens(client, name),
    color === undefined
      ? none
      : (themeFromColor(color) ??
        refuse(
          `"${color}" is not a CSS colour.`,
          'Give --color a value such as "#0f766e", teal or "oklch(0.6 0.2 30)".',
        )),
    radius === undefined
      ? none
      : (radiusTokens(radius) ??
        refuse(`"${radius}" is not a length.`, 'Give --radius a value such as 0.75rem or 4px.')),
  ]
  const layers = [
    (name === undefined && previous) || none,
    ...given.map((each) => (record.form.isolated ? isolateTheme(each, record.form) : each)),
  ]
  const merged = (part: keyof ThemeTokens): Record<string, string> =>
    Object.assign({}, ...layers.map((layer) => layer[part]))
  const tokens: ThemeTokens = {
    light: merged('light'),
    dark: merged('dark'),
    theme: merged('theme'),
  }

  // For its clear message, should the user's edits have left the file unparsable.
  readStylesheet(draft, path)
  const base = file.unformatted ?? file.content
  const pristine = record.theme?.pristine ?? base
  const content = applyTheme(pristine, tokens, undefined, pristine).css
  const themed = applyTheme(css, tokens, previous, pristine)
  // An unedited file arrives anew, to be formatted as a whole.
  draft.write(path, css === file.content && content !== base ? content : themed.css)
  if (themed.kept.length > 0)
    findings.kept.push({
      path: draft.relative(path),
      reason: `your values for ${themed.kept.join(', ')} stay`,
    })

  writeRecord(draft, {
    ...record,
    theme: content === pristine ? undefined : { tokens, pristine },
    files: [content === base ? file : { ...file, content, unformatted: undefined }],
  })

  const own = draft.read(project.config.tailwind.css) ?? ''
  const primary = record.form.isolated ? '--vibe-primary' : '--primary'
  if (new RegExp(`${primary}\\s*:`).test(own)) {
    findings.warnings.push(
      `${project.config.tailwind.css} sets tokens of its own, such as ${primary}, and those win over the theme.`,
    )
  }
}
