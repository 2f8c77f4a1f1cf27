import { Contract, jsonLines } from '../contract.ts'
import {
  acmeRegistries,
  acmeSource,
  declarePackages,
  inWorkspace,
  linkPackages,
  noticeCopy,
  noticeSource,
  plainApp,
  typedApp,
} from './workspace.ts'

/** The exit code and the JSON of each command, through the life of an app and a registry. */
export function probeRuns(checkout) {
  return inWorkspace(checkout, async (root, vibe) => {
    const contract = new Contract()
    const app = root.sub('app').write(typedApp)
    const acme = root.sub('acme').write(acmeSource)

    async function run(folder, line, situation) {
      const label = `vibe ${line}${situation ? ` (${situation})` : ''} →`
      const { code, stdout } = await vibe(folder, `${line} --json`)
      const result = JSON.parse(stdout)
      contract.offer(`${label} exit ${code}`, ...jsonLines(result, `${label} $`))
      if (result.applied && folder === app) declarePackages(app, result)
      return label
    }
    /** Also notes which of these files the command leaves. */
    async function make(folder, line, ...paths) {
      const label = await run(folder, line)
      contract.offer(...paths.map((path) => `${label} ${folder.has(path) ? '' : 'no '}${path}`))
    }

    await run(root, 'frobnicate')
    await run(root, 'list --frobnicate')
    await run(root, 'list')
    await run(root, 'search badge')
    await run(root, 'view badge --source')
    await run(root, 'view use-toggle')
    await run(root, 'view no-such-item')
    await run(root, 'serve --port none')
    await run(root, 'serve app')
    for (const template of ['vite', 'nuxt', 'astro'])
      await make(
        root,
        `create ${template} --template ${template} --add badge --primitives reka-ui --no-install`,
        `${template}/.vibe/badge.lock`,
      )

    await run(app, 'status', 'not set up')
    await run(app, 'doctor', 'not set up')
    await run(app, 'add')
    await make(app, 'init --dry-run', 'vibe.json')
    await make(app, 'init -y --no-install', 'vibe.json', 'src/components/vibe/tokens/tokens.css')
    await make(
      app,
      'add badge use-toggle --no-install',
      'src/components/vibe/badge/index.ts',
      'src/composables/use-toggle.ts',
      'src/lib/cn.ts',
    )
    await run(root, 'status --cwd app')
    await run(app, 'add no-such-item')
    await run(app, 'theme ios --no-install')
    await run(app, 'theme --color teal --radius 0.75rem --no-install')
    await run(app, 'status --check', 'up to date')
    linkPackages(app)
    await run(app, 'doctor', 'installed')

    await make(acme, 'build', 'public/r/notice.json', 'public/r/registry.json')
    contract.offer(...jsonLines(acme.json('public/r/notice.json'), 'built item $'))
    contract.offer(...jsonLines(acme.json('public/r/registry.json'), 'built index $'))
    app.patch('vibe.json', { registries: acmeRegistries })
    await run(app, 'list @acme')
    await make(app, 'add @acme/notice --no-install', noticeCopy)

    app.replace(noticeCopy, 'News', 'Mine')
    await run(app, 'status --check', 'edited')
    await run(app, 'add @acme/notice --no-install', 'edited')
    acme.replace(noticeSource, '<p>', '<p lang="en">')
    await make(acme, 'build registry.json -o public/r', 'public/r/notice.json')
    await run(app, 'status --check', 'edited and outdated')
    await run(app, 'diff')
    await run(app, 'diff @acme/notice --local')
    await run(app, 'diff @acme/notice --upstream')
    await run(app, 'update --no-install', 'merges')

    acme.replace(noticeSource, 'News', 'Theirs')
    await run(acme, 'build')
    await run(app, 'update --dry-run', 'conflicts')
    await run(app, 'update --no-install', 'conflicts')
    await run(app, 'status', 'in conflict')
    await run(app, 'update @acme/notice --overwrite --no-install')
    await run(app, 'remove badge --no-install', 'still needed')
    await make(app, 'remove @acme/notice --force --no-install', noticeCopy)
    await run(app, 'remove dialog', 'not installed')
    await make(acme, 'new use-clock --type composable', 'registry/composables/use-clock/index.ts')

    const plain = root.sub('plain').write(plainApp)
    await run(
      plain,
      'init --js --prefix tw --primitives reka-ui --css src/style.css --components @/kit --theme gtk --no-install',
    )
    await make(plain, 'add badge --overwrite --no-install', 'src/kit/badge/index.js')
    await run(plain, 'add --all --dry-run')
    plain.patch('vibe.json', { version: 1000 })
    await run(plain, 'status', 'from a later version')
    return contract
  })
}
