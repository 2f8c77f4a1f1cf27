import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { cli, repo, run, tools } from '../support/shell'

const starter = {
  'package.json': {
    type: 'module',
    dependencies: { vue: '^3.5.0' },
    devDependencies: { 'typescript': '~6.0.0', '@types/node': '^20' },
  },
  'tsconfig.json': { compilerOptions: { strict: true }, include: ['src'] },
  // A linked package would otherwise import the Vue that lies beside it.
  'vite.config.ts': `import vue from '@vitejs/plugin-vue'

export default {
  plugins: [vue()],
  resolve: { dedupe: ['vue'] },
}
`,
  'index.html':
    '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/src/main.ts"></script>\n',
  'src/main.ts': "import { createApp } from 'vue'\nimport './style.css'\n\ncreateApp({})\n",
  'src/style.css': "@import 'tailwindcss';\n",
}

function packagesIn(modules) {
  return readdirSync(modules)
    .filter((name) => !name.startsWith('.'))
    .flatMap((name) =>
      name.startsWith('@')
        ? readdirSync(join(modules, name)).map((inner) => `${name}/${inner}`)
        : name,
    )
}

/**
 * Makes `app` a Vite app with these items, by the built CLI. Nothing is installed: its packages are
 * links to one of the sets in test/tools, and to the repository's for the rest.
 */
export async function linkedApp(app, { toolSet, items, init = [] }) {
  app.write(starter)
  const vibe = (...args) => run('node', [cli, ...args, '--no-install'], { cwd: app.path })
  await vibe('init', ...init)
  await vibe('add', ...items)

  for (const modules of [...(toolSet ? [await tools(toolSet)] : []), join(repo, 'node_modules')]) {
    for (const name of packagesIn(modules)) {
      const link = app.at(`node_modules/${name}`)
      mkdirSync(dirname(link), { recursive: true })
      if (!existsSync(link)) symlinkSync(join(modules, name), link)
    }
  }
  symlinkSync(join(repo, 'node_modules/.bin'), app.at('node_modules/.bin'))
  return app
}
