import {
  acmeRegistries,
  acmeSource,
  declarePackages,
  filesOf,
  inWorkspace,
  noticeCopy,
  plainApp,
  succeed,
  typedApp,
} from './workspace.ts'

const kit = 'src/components/vibe'

/** An edit is a path, some text in the file, and what the user made of that text. */
const recipes = {
  'typescript': {
    files: typedApp,
    init: 'init',
    theme: 'theme --color teal --radius 0.75rem',
    edits: [
      [`${kit}/badge/variants.ts`, 'vibe-badge ', 'vibe-badge uppercase '],
      [`${kit}/dialog/VibeDialogBackdrop.vue`, 'bg-backdrop', 'bg-backdrop backdrop-blur-sm'],
      [`${kit}/layer/VibeLayer.vue`, '@focusin=', 'data-ours\n      @focusin='],
      ['src/composables/use-toggle.ts', 'import ', '// Ours.\nimport '],
      [noticeCopy, 'News', 'Ours'],
    ],
  },
  'prefixed JavaScript': {
    files: plainApp,
    init: 'init --js --prefix tw --primitives reka-ui',
    theme: 'theme ios',
    edits: [
      [`${kit}/badge/variants.js`, 'vibe-badge ', 'vibe-badge tw:uppercase '],
      [`${kit}/toast/variants.js`, 'tw:max-w-104', 'tw:max-w-120'],
      [`${kit}/tokens/tokens.css`, '@theme', '.ours {\n  color: teal;\n}\n\n@theme'],
      [noticeCopy, 'News', 'Ours'],
    ],
  },
}

/** Apps that the checkout set up and their users then edited, and a registry that it built. */
export function probeProjects(checkout) {
  return inWorkspace(checkout, async (root, vibe) => {
    const acme = root.sub('acme').write(acmeSource)
    await succeed(vibe(acme, 'build'))
    const apps = {}

    for (const [name, { files, init, theme, edits }] of Object.entries(recipes)) {
      const app = root.sub(name).write(files)
      const change = async (line) =>
        declarePackages(app, JSON.parse(await succeed(vibe(app, `${line} --no-install --json`))))
      await change(init)
      app.patch('vibe.json', { registries: acmeRegistries })
      await change('add badge dialog toast use-toggle @acme/notice')
      await change(theme)
      for (const edit of edits) app.replace(...edit)
      const { items } = JSON.parse(await succeed(vibe(app, 'status --json')))
      apps[name] = { files: filesOf(app), edits, items }
    }
    return { registry: filesOf(acme), apps }
  })
}
