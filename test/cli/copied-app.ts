import { execFileSync } from 'node:child_process'
import { devNull } from 'node:os'
import { cleanEnv } from '../support/shell'
import { folder, registryServer, viteFiles } from './support'

export function git(cwd, args, date = '2020-01-01') {
  const when = `${date}T12:00:00Z`
  const who = ['-c', 'user.name=Test', '-c', 'user.email=test@example.test']
  const env = { GIT_CONFIG_GLOBAL: devNull, GIT_AUTHOR_DATE: when, GIT_COMMITTER_DATE: when }
  const options = { cwd: cwd.path, env: cleanEnv(env), stdio: 'pipe' }
  return execFileSync('git', [...who, ...args], options)
    .toString()
    .trim()
}

/** Commits all that is in a folder, which becomes a repository if it is none, and gives the hash. */
export function commit(cwd, date) {
  if (!cwd.has('.git')) git(cwd, ['init'])
  git(cwd, ['add', '--all'])
  git(cwd, ['commit', '--message', date], date)
  return git(cwd, ['rev-parse', 'HEAD'])
}

const first = `<script setup lang="ts">
import { computed } from 'vue'
import { cn } from '@/lib/utils'

const props = defineProps<{ class?: string; tone?: string }>()
const isLoud = computed(() => props.tone === 'loud')
</script>

<template>
  <span
    :data-loud="isLoud"
    :class="cn('inline-flex items-center rounded px-2 text-xs', props.class)"
  >
    <i id="dot" class="size-2 shrink-0 bg-current" />
    <slot />
    <b class="ms-1 font-medium opacity-50">
      <slot name="count" />
    </b>
  </span>
</template>
`
const second = first.replace('<span\n', '<span\n    role="status"\n    aria-live="polite"\n')
const third = second.replace("props.tone === 'loud'", "props.tone?.toLowerCase() === 'loud'")

/** Three revisions of one component, each with a fix. */
export const chip = [first, second, third]

export const chipList = `<template>
  <ul class="flex flex-wrap gap-1 empty:hidden">
    <slot />
  </ul>
</template>
`

export const indexOf = (...names) =>
  names.map((name) => `export { default as ${name} } from './${name}.vue'\n`).join('')

/** The item's files at each revision. */
export const revisions = chip.map((text) => ({ 'Chip.vue': text, 'index.ts': indexOf('Chip') }))

/** The user's edit, which touches neither fix. */
export const edited = (text) => text.replace('opacity-50', 'opacity-50 tabular-nums')

export const ui = 'src/components/ui'

export const within = (path, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${path}/${name}`, text]))

export function published(name, files, fields = {}) {
  const list = Object.entries(files).map(([file, content]) => ({
    path: `registry/new-york-v4/ui/${name}/${file}`,
    type: 'registry:ui',
    content,
  }))
  return { name, type: 'registry:ui', files: list, ...fields }
}

/** Upstream's repository, with a commit each January from 2021, and its folders moved once. */
export function upstreamClone(history = revisions) {
  const clone = folder()
  history.forEach((files, at) => {
    const registry = at === 0 ? 'apps/www/src/lib/registry' : 'apps/v4/registry'
    clone.remove('apps')
    commit(clone.write(within(`${registry}/new-york-v4/ui/chip`, files)), `${2021 + at}-01-01`)
  })
  return clone
}

/** An app that another tool copied `files` into, and the server of today's `items`. It has no commit. */
export async function copiedApp(files, { items, settings, app = folder() } = {}) {
  const server = await registryServer(items ?? [published('chip', revisions.at(-1))])
  app.write({
    ...viteFiles,
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'], '~/*': ['./src/*'] } } },
    'src/lib/utils.ts': 'export const cn = (...names) => names.join(" ")\n',
    'components.json': {
      style: 'new-york',
      tailwind: { config: '', css: 'src/style.css' },
      aliases: { components: '@/components', utils: '@/lib/utils' },
      registries: { '@shadcn-vue': `${server.origin}/styles/{style}/r/{name}.json` },
      ...settings,
    },
    ...(files && within(`${ui}/chip`, files)),
  })
  return Object.assign(app, { server })
}
