/** The tools that build Vue apps. When several have a config in one folder, the earlier wins. */
export const toolNames = [
  'nuxt',
  'astro',
  'wxt',
  'electron-vite',
  'quasar',
  'vite',
  'vitepress',
  'rsbuild',
  'vue-cli',
  'webpack',
] as const
export type ToolName = (typeof toolNames)[number]

interface Tool {
  /** The programs that start it. */
  commands: string[]
  /** The files that it looks for, in its own order. */
  configs: string[]
  /** Where its config holds Vite's own options. */
  vite?: string[]
  /** Where its config holds aliases. */
  aliases: string[]
}

function named(stems: string[], extensions: string): string[] {
  return stems.flatMap((stem) => extensions.split(' ').map((extension) => `${stem}.${extension}`))
}

/** Nuxt and WXT share a loader, which also looks in `.config`. */
function withDotConfig(name: string): string[] {
  return named(
    [`${name}.config`, `.config/${name}`, `.config/${name}.config`],
    'js ts mjs cjs mts cts',
  )
}

export const tools: Record<ToolName, Tool> = {
  'nuxt': {
    commands: ['nuxt', 'nuxi'],
    configs: withDotConfig('nuxt'),
    vite: ['vite'],
    aliases: ['alias'],
  },
  'astro': {
    commands: ['astro'],
    configs: named(['astro.config'], 'mjs js ts mts cjs cts'),
    vite: ['vite'],
    aliases: ['vite', 'resolve', 'alias'],
  },
  'wxt': { commands: ['wxt'], configs: withDotConfig('wxt'), vite: ['vite()'], aliases: ['alias'] },
  'electron-vite': {
    commands: ['electron-vite'],
    configs: named(['electron.vite.config'], 'js ts mjs cjs mts cts'),
    vite: ['renderer'],
    aliases: ['renderer', 'resolve', 'alias'],
  },
  'quasar': {
    commands: ['quasar'],
    configs: named(['quasar.config'], 'js mjs ts cjs'),
    aliases: ['build', 'alias'],
  },
  'vite': {
    commands: ['vite', 'vite-ssg', 'vp'],
    configs: named(['vite.config'], 'js mjs ts cjs mts cts'),
    vite: [],
    aliases: ['resolve', 'alias'],
  },
  'vitepress': {
    commands: ['vitepress'],
    configs: ['js', 'ts', 'mjs', 'mts'].flatMap((extension) =>
      named(['.vitepress/config/index', '.vitepress/config'], extension),
    ),
    vite: ['vite'],
    aliases: ['vite', 'resolve', 'alias'],
  },
  'rsbuild': {
    commands: ['rsbuild'],
    configs: named(['rsbuild.config'], 'ts js mjs mts cjs cts'),
    aliases: ['resolve', 'alias'],
  },
  'vue-cli': {
    commands: ['vue-cli-service'],
    configs: named(['vue.config'], 'js cjs mjs'),
    aliases: ['configureWebpack', 'resolve', 'alias'],
  },
  'webpack': {
    commands: ['webpack', 'webpack-dev-server', 'rspack'],
    configs: named(['rspack.config', 'webpack.config'], 'js mjs cjs ts mts cts'),
    aliases: ['resolve', 'alias'],
  },
}

export const vitestConfigs = named(['vitest.config'], 'ts mts cts js mjs cjs')

export const postcssConfigs = [
  '.postcssrc',
  ...named(['.postcssrc'], 'json yaml yml ts cts mts js cjs mjs'),
  ...named(['postcss.config'], 'ts cts mts js cjs mjs'),
]
