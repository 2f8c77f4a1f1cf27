import { VibeError } from '../../../errors.ts'
import { rangeOf, usesOldTailwind, usesVue2, type App } from '../../../project/app.ts'
import type { Framework } from '../../../project/framework.ts'
import { moduleWithTailwind3, undeclaredTailwind } from '../../../project/old-tailwind.ts'
import type { Project } from '../../../project/project.ts'
import { versionOf } from '../../../project/versions.ts'
import {
  hardFloors,
  supportedVersions,
  type SupportedPackage,
} from '../../../supported-versions.ts'
import { lowestOf } from '../../versions/ranges.ts'
import { describeMismatch, howToMend, mismatchOf, type Mismatch } from '../../versions/mismatch.ts'

function unsupported(app: App, name: SupportedPackage): Mismatch | undefined {
  return mismatchOf(versionOf(app, name), supportedVersions[name])
}

function isBelow(app: App, name: string, version: string): boolean {
  return !!mismatchOf(versionOf(app, name), `>=${version}`)
}

function describeAll(app: App, mismatches: Mismatch[]): string {
  return mismatches.map((each) => describeMismatch(app, each, 'Vibe')).join(' ')
}

/** Throws if the app could not be built with Vibe's items in it. */
export function refuseOldToolchain(app: App, framework: Framework): void {
  if (isBelow(app, 'vue', '3.0.0') || isBelow(app, 'nuxt', '3.0.0')) throw usesVue2()
  refuseTailwind3(app, framework)

  const usesVitePlugin = framework.configFile && !rangeOf(app, '@tailwindcss/postcss')
  const tooOld = Object.entries(hardFloors)
    .filter(([name, floor]) => (name !== 'vite' || usesVitePlugin) && isBelow(app, name, floor))
    .flatMap(([name]) => unsupported(app, name as SupportedPackage) ?? [])
  if (tooOld.length === 0) return

  // npm will not move Vite past the peer range of Vue's plugin.
  const vuePlugin =
    tooOld.some(({ name, host }) => name === 'vite' && !host) &&
    mismatchOf(versionOf(app, '@vitejs/plugin-vue'), '>=4.5.0')
  throw new VibeError(
    'old-toolchain',
    describeAll(app, tooOld),
    `${howToMend(app, vuePlugin ? [...tooOld, vuePlugin] : tooOld)} Then run \`vibe init\`.`,
  )
}

function refuseTailwind3(app: App, framework: Framework): void {
  const { installed, range = '' } = versionOf(app, 'tailwindcss') ?? {}
  // With 4 declared, an older copy is only a stale install.
  const isDeclared =
    isBelow(app, 'tailwindcss', '4.0.0') && !(Number.parseInt(lowestOf(range) ?? '') >= 4)
  const major = isDeclared
    ? Number.parseInt(installed ?? lowestOf(range) ?? '')
    : undeclaredTailwind(app, framework)
  if (major && major < 4) throw usesOldTailwind(major)

  const module = moduleWithTailwind3(app, framework)
  if (!module) return
  const isOnlyTailwind = module.includes('tailwind')
  throw new VibeError(
    'old-tailwind',
    `This app uses Tailwind 3 through ${module}, and Vibe needs Tailwind 4.`,
    isOnlyTailwind
      ? `Upgrade with \`npx @tailwindcss/upgrade\` and take ${module} out of the config and package.json, then run \`vibe init\`.`
      : `Upgrade ${module} to a release that is built on Tailwind 4, then run \`vibe init\`.`,
  )
}

/** What the app's own tools lack, which `init` cannot mend. */
export function toolchainWarnings(project: Project, { configFile }: Framework): string[] {
  const { config, draft } = project
  const warnings = config.typescript ? typescriptWarnings(project) : []

  const mismatches = (
    ['vue', 'nuxt', 'tailwindcss', '@tailwindcss/vite', '@tailwindcss/postcss'] as const
  ).flatMap((name) => unsupported(project, name) ?? [])
  if (mismatches.length > 0)
    warnings.push(`${describeAll(project, mismatches)} ${howToMend(project, mismatches)}`)

  for (const file of ['package.json', config.tailwind.css, configFile ?? []].flat()) {
    if (draft.formatOf(file).encoding.startsWith('utf16')) {
      warnings.push(
        `${draft.relative(file)} is saved as UTF-16, which npm and Vite cannot read. Save it as UTF-8.`,
      )
    }
  }
  return warnings
}

function typescriptWarnings(app: App): string[] {
  const mismatch = unsupported(app, 'typescript')
  if (mismatch?.isTooOld)
    return [`${describeMismatch(app, mismatch, 'Vibe')} ${howToMend(app, [mismatch])}`]
  if (!mismatch && rangeOf(app, 'typescript')) return []
  return [
    `This app has ${mismatch ? 'TypeScript 7' : 'no TypeScript'}, so Vue's compiler cannot resolve imported prop types. Install typescript@6, or run \`vibe init --js\`.`,
  ]
}
