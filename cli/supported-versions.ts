/**
 * The versions that Vibe's items work on. test/tools/floors pins the oldest of each, and
 * package.json the newest. Of several alternatives, the last is the one that Vibe installs.
 */
export const supportedVersions = {
  // Until 3.5.9, the type of `useId` allows `undefined`.
  'vue': '^3.5.9',
  'nuxt': '>=3.13.0',
  // The oldest that Tailwind's plugin accepts.
  'vite': '>=5.2.0',
  // Vue's compiler resolves imported prop types through an API that TypeScript 7 lacks.
  'typescript': '^5.4.0 || ^6.0.0',
  // 4.0 builds, but has no masks, `pointer-coarse:` or `wrap-*`. `h-lh` came with 4.1.5.
  'tailwindcss': '^4.1.5',
  '@tailwindcss/vite': '^4.1.5',
  '@tailwindcss/postcss': '^4.1.5',

  // Until 1.9.6, a dialog with no description logs a warning.
  'radix-vue': '^1.9.6',
  'reka-ui': '^2.0.0',
  // Earlier ones misplace a panel on the top layer inside a transformed box.
  '@floating-ui/dom': '^1.6.9',
  // `startOfWeek` takes the first day of the week from 3.7.
  '@internationalized/date': '^3.7.0',
  '@internationalized/number': '^3.3.0',
  '@lucide/vue': '^1.0.2',
  // Missing values sort last from 8.16, and version 9 has no `useVueTable`.
  '@tanstack/vue-table': '^8.16.0',
  '@tanstack/vue-virtual': '^3.0.1',
  // Earlier types reject the options that a doughnut shares with other charts.
  'chart.js': '^4.4.0',
  'class-variance-authority': '^0.6.0 || ^0.7.0',
  'clsx': '^1.2.1 || ^2.0.0',
  'embla-carousel-vue': '^8.0.0',
  // The type of `initialFocus` allows no element from 7.5.3.
  'focus-trap': '^7.5.3 || ^8.0.0',
  // Version 2 knows the classes of Tailwind 3.
  'tailwind-merge': '^3.0.0',
} as const

export type SupportedPackage = keyof typeof supportedVersions

/** Below these, `init` refuses. Between one of them and its supported range, it warns. */
export const hardFloors: Partial<Record<SupportedPackage, string>> = {
  // There is no `useId` to import.
  vue: '3.5.0',
  vite: '5.2.0',
  tailwindcss: '4.0.0',
}

/** The first release of `@tailwindcss/vite` whose peer range has each later major of Vite. */
export const tailwindPluginForVite: Record<number, string> = { 7: '4.1.11', 8: '4.2.2' }

export function isSupportedPackage(name: string): name is SupportedPackage {
  return Object.hasOwn(supportedVersions, name)
}

/** The range that Vibe declares: the newest major, from its oldest version that works. */
export function rangeToInstall(name: SupportedPackage): string {
  return supportedVersions[name].split(' || ').at(-1) ?? ''
}
