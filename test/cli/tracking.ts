import { renameSync } from 'node:fs'
import { dirname } from 'node:path'
import { start } from '../support/shell'
import { item, json, ok, readyApp, registryFolder, vibe } from './support'

export const dir = 'src/components/vibe/card'

const part = (name, words) =>
  `<script setup lang="ts">\nimport { look } from './look'\n\nconst ${name} = '${words}'\n</script>\n`

export const cardFiles = {
  'index.ts':
    "export { default as Card } from './Card.vue'\nexport { default as Title } from './Title.vue'\n",
  'look.ts': `export const look = {\n${['border', 'shadow', 'corner', 'spacing', 'colour', 'weight', 'margin', 'height'].map((key) => `  ${key}: 'plain ${key}',\n`).join('')}}\n`,
  'Card.vue': `${part('surface', 'raised panel')}\n<template>\n  <section :class="look.border" role="group">\n    <header>{{ surface }}</header>\n    <slot name="media" />\n    <slot />\n    <footer>first</footer>\n  </section>\n</template>\n`,
  'Title.vue': `${part('heading', 'short caption')}\n<template>\n  <h3 :style="look.weight" tabindex="-1">\n    {{ heading }}\n  </h3>\n</template>\n`,
}

/** Some files with a text replaced in each one's name and content. */
export function replaced(files, ...pairs) {
  const apply = (text) => pairs.reduce((all, [from, to]) => all.replaceAll(from, to), text)
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [apply(name), apply(text)]))
}

export const panel = item(
  'panel',
  { 'index.ts': "import { Card } from '@/ui/card'\n\nexport const Panel = Card\n" },
  { registryDependencies: ['card'] },
)

/** An app under git with the item `card`, and a way to publish its next version. */
export async function withCard(files = cardFiles, fields = {}) {
  const registry = registryFolder([item('card', files, fields), panel])
  const app = await readyApp()
  const env = { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' }
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com']
  const git = (line) => start('git', [...identity, ...line.split(' ')], { cwd: app.path, env })
  async function commit() {
    await git('add -A')
    await git('commit -m change')
  }
  const add = (name) => ok(app, `add ${name} --no-install --registry ${registry.path}`)

  await add('card')
  await git('init -b main')
  await commit()
  return {
    app,
    registry,
    git,
    commit,
    add,
    publish: (next, more) => registry.write({ 'card.json': item('card', next, more) }),
    move(from, to) {
      app.sub(dirname(to))
      renameSync(app.at(from), app.at(to))
    },
    card: async () => (await json(app, 'status')).items.find(({ name }) => name === 'card'),
    check: async () => (await vibe(app, 'status --check')).code,
    filesIn: (folder = dir) =>
      Object.fromEntries(
        Object.entries(app.snapshot(folder))
          .filter(([path]) => !path.endsWith('/'))
          .map(([path, text]) => [path.slice(folder.length + 1), text]),
      ),
  }
}

export const toStyles = [
  ['./look', './styles'],
  ['look.ts', 'styles.ts'],
]
export const mine = ['plain border', 'my border']
export const fix = ['plain height', 'fixed height']
export const laterFix = ['plain spacing', 'fixed spacing']

/** The fields of an item that was built from a version of a package. */
export const release = (version) => ({
  meta: { vibe: { registry: 'kit', revision: '', release: `kit@${version}` } },
})
