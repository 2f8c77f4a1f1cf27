import { join } from 'node:path'
import { usageError, VibeError } from '../../../../errors.ts'
import type { App } from '../../../../project/app.ts'
import type { SourceLayout } from '../../../../project/bundler.ts'
import type { Config } from '../../../../project/config.ts'
import type { Framework } from '../../../../project/framework.ts'
import { readRecord } from '../../../../project/records.ts'
import { readShadcnSettings } from '../../../../project/shadcn.ts'
import { reasonToIsolate } from '../../../../project/styles/clashes.ts'
import { rootFontSize, type Look } from '../../../../project/styles/look.ts'
import { holdsOnlyFonts, type Sheet } from '../../../../project/styles/sheets.ts'
import { readStylesheet } from '../../../../project/styles/stylesheet.ts'
import { isTailwind, plainCssExtension } from '../../../../transform/css-facts.ts'
import type { Findings } from '../../../plan.ts'
import type { InitOptions } from '../settings.ts'

/** What the planning of stylesheets works from. */
export interface Styling {
  app: App
  findings: Findings
  framework: Framework
  source: SourceLayout
  look: Look
}

type Settings = Config['tailwind']

/** The sheet that imports Tailwind, then the one that imports that, and so on. */
export function tailwindChain({ tailwind }: Look): Sheet[] {
  const chain = tailwind ? [tailwind] : []
  for (const { importer } of chain) if (importer) chain.push(importer.sheet)
  return chain
}

/** The prefix of the app's own Tailwind. */
export function appsPrefix({ tailwind }: Look): string {
  return tailwind?.facts.imports.filter(isTailwind).find(({ prefix }) => prefix)?.prefix ?? ''
}

function isEditable({ path, isBlock, isForeign, isScoped }: Sheet): boolean {
  return (
    !isBlock && !isForeign && !isScoped && plainCssExtension.test(path) && !path.includes('.min.')
  )
}

function checkedPrefix(given: string | undefined): string | undefined {
  const prefix = given?.replace(/[:-]$/, '')
  if (!prefix || /^[a-z]+$/.test(prefix)) return prefix
  throw usageError(
    `"${prefix}" is not a Tailwind prefix.`,
    'Use lower-case letters, as in --prefix tw.',
  )
}

function prefixClash(where: string, prefix: string): VibeError {
  return new VibeError(
    'prefix-clash',
    prefix
      ? `${where} already gives Tailwind the prefix "${prefix}".`
      : `Tailwind comes from ${where}, which gives it no prefix.`,
    'Leave out --prefix, or change it in the stylesheet first.',
  )
}

/** Chooses between the shared set-up and the isolated one, says why, and settles its settings. */
export function chooseStyling(
  styling: Styling,
  stored: Settings | undefined,
  options: InitOptions,
): Settings {
  const {
    app: { draft },
    findings,
    look,
  } = styling
  const existing = stored ?? lostSettings(styling)
  if (existing?.isolated && options.isolate === false) {
    throw usageError(
      'This project is isolated, and Vibe cannot move it back to a shared set-up.',
      'Revert the commit that isolated it, or remove the items and vibe.json and start again.',
    )
  }
  if (existing?.isolated || options.isolate) {
    if (!existing?.isolated) findings.notes.push(isolatedNote('you asked for that'))
    return isolatedSettings(styling, existing, options)
  }

  const namesTailwind = tailwindChain(look).some(({ path }) => path === options.css)
  const isOpen = !existing && options.isolate === undefined && !namesTailwind
  const reason = isOpen && (unreachableTailwind(styling) ?? reasonToIsolate(draft, look))
  if (reason) {
    findings.notes.push(`${isolatedNote(reason)} --no-isolate shares the app's Tailwind instead.`)
    return isolatedSettings(styling, existing, options)
  }

  const settings = sharedSettings(styling, existing, options)
  if (!existing) {
    const why = !isOpen
      ? 'you asked for that'
      : look.tailwind
        ? "nothing in the app's Tailwind clashes with Vibe's"
        : 'the app has no look of its own yet'
    findings.notes.push(
      `Chose the shared set-up, because ${why}. Vibe and the app use one Tailwind and one set of tokens.`,
    )
  }
  return settings
}

/** The settings of an isolated project whose vibe.json is gone. */
function lostSettings({ app: { draft }, look }: Styling): Settings | undefined {
  const form = look.isolated && readRecord(draft, 'tokens')?.form
  if (!look.isolated || !form?.isolated) return undefined
  const { prefix, rem } = form
  return { css: draft.relative(look.isolated.path), prefix, isolated: true, rem }
}

function isolatedNote(reason: string): string {
  return `Chose the isolated set-up, because ${reason}. Vibe has a stylesheet and a class prefix of its own, so your pages keep their look.`
}

/** Tailwind that is imported from where the tokens cannot join it. */
function unreachableTailwind({ app: { draft }, look }: Styling): string | undefined {
  const chain = tailwindChain(look)
  const outermost = chain.at(-1)
  if (!outermost || chain.some(isEditable)) return undefined
  return `Tailwind is imported from ${draft.relative(outermost.path).replace(/^.*node_modules\//, '')}, where Vibe cannot add its tokens`
}

function newStylesheet({ framework, source }: Styling, isIsolated: boolean): string {
  const [folder, name] = { nuxt: ['assets/css', 'main'], astro: ['styles', 'global'] }[
    framework.name as string
  ] ?? ['', 'style']
  return join(source.folder, folder ?? '', `${isIsolated ? 'vibe' : name}.css`)
}

/** A path like `wanted` at which there is no file yet. */
function freePath({ app: { draft } }: Styling, wanted: string): string {
  let path = wanted
  for (let count = 2; draft.exists(path); count++) path = wanted.replace(/\.css$/, `-${count}.css`)
  return path
}

function sharedSettings(
  styling: Styling,
  existing: Settings | undefined,
  options: InitOptions,
): Settings {
  const {
    app: { draft },
    look,
  } = styling
  const shadcn = existing ? undefined : readShadcnSettings(draft).tailwind
  const chain = tailwindChain(look)
  const fresh = newStylesheet(styling, false)
  const file = draft.absolute(
    options.css ??
      existing?.css ??
      draft.find([shadcn?.css ?? '']) ??
      chain.find(isEditable)?.path ??
      look.sheets.find(
        (sheet) => sheet.isLoaded && !sheet.importer && isEditable(sheet) && !holdsOnlyFonts(sheet),
      )?.path ??
      (look.sheets.some((sheet) => sheet.path === fresh && holdsOnlyFonts(sheet))
        ? freePath(styling, fresh)
        : fresh),
  )

  const own = readStylesheet(draft, file).imports.filter(isTailwind)
  const inherits = own.length === 0 && inheritsTailwind(look, file)
  const found = inherits ? appsPrefix(look) : (own.find(({ prefix }) => prefix)?.prefix ?? '')
  const asked = checkedPrefix(options.prefix ?? existing?.prefix ?? shadcn?.prefix)
  if (options.prefix && (found || inherits) && asked !== found)
    throw prefixClash(draft.relative(inherits ? (look.tailwind?.path ?? file) : file), found)
  return { css: draft.relative(file), prefix: inherits ? found : found || (asked ?? '') }
}

/** Whether a stylesheet is compiled together with the one that imports Tailwind. */
export function inheritsTailwind(look: Look, file: string): boolean {
  const chain = tailwindChain(look)
  let sheet = look.sheets.find(({ path }) => path === file)
  while (sheet && !chain.includes(sheet)) sheet = sheet.importer?.sheet
  return sheet !== undefined
}

function isolatedSettings(
  styling: Styling,
  existing: Settings | undefined,
  options: InitOptions,
): Settings {
  const {
    app: { draft },
    findings,
    look,
  } = styling
  const kept = existing?.isolated ? existing : undefined
  if (options.css && inheritsTailwind(look, options.css)) {
    throw usageError(
      `${draft.relative(options.css)} has the app's Tailwind, and an isolated set-up needs a stylesheet of its own.`,
      'Name a new file with --css, or leave the flag out.',
    )
  }
  const css = draft.relative(
    options.css ?? kept?.css ?? freePath(styling, newStylesheet(styling, true)),
  )

  const taken = appsPrefix(look)
  const asked = checkedPrefix(options.prefix)
  if (kept && asked && asked !== kept.prefix) throw prefixClash(kept.css, kept.prefix)
  if (asked && asked === taken)
    throw usageError(
      `The app's own Tailwind has the prefix "${taken}".`,
      'Give Vibe another, or leave out --prefix.',
    )

  const rem = rootFontSize(look)
  if (kept && rem !== undefined && rem !== (kept.rem ?? 16)) {
    findings.warnings.push(
      `The app's root font size is ${rem}px, and Vibe's components are sized for ${kept.rem ?? 16}px. Set "tailwind.rem" to ${rem} in vibe.json, then run \`vibe update\`.`,
    )
  }
  const prefix = kept?.prefix || asked || (taken === 'vb' ? 'vibe' : 'vb')
  return { css, prefix, isolated: true, rem: kept ? kept.rem : rem === 16 ? undefined : rem }
}
