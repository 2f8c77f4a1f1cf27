import { chmodSync, cpSync, existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { basename, join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { expect, onTestFinished } from 'vitest'
import { Folder } from '../support/folders'
import { cleanEnv, cli, repo, start } from '../support/shell'

/** A folder for the length of a test. */
export function folder(files = {}) {
  const made = Folder.temporary()
  onTestFinished(() => made.remove())
  return made.write(files)
}

export const viteFiles = {
  'package.json': {
    name: 'app',
    type: 'module',
    dependencies: { vue: '^3.5.0' },
    devDependencies: { 'typescript': '~6.0.0', '@types/node': '^20' },
  },
  'tsconfig.json': '{\n  "compilerOptions": {\n    "strict": true\n  },\n  "include": ["src"]\n}\n',
  'vite.config.ts':
    "import vue from '@vitejs/plugin-vue'\n\nexport default defineConfig({\n  plugins: [vue()],\n})\n",
  'index.html': '<script type="module" src="/src/main.ts"></script>\n',
  'src/main.ts': "import { createApp } from 'vue'\nimport './style.css'\n\ncreateApp({})\n",
  'src/style.css': 'body {\n  margin: 0;\n}\n',
}

/** A Vite app with no Tailwind and no alias. An `undefined` leaves a file out. */
export const viteApp = (files = {}) => folder({ ...viteFiles, ...files })

const withChunkCache = join(import.meta.dirname, 'chunk-cache.cjs')

/** Starts the built CLI in a folder. The response cache is the folder's own. */
export function vibe(cwd, args, { env, nodeArgs = [] } = {}) {
  const words = Array.isArray(args) ? args : args.split(' ')
  const cache = `${cwd.path}-cache`
  onTestFinished(() => new Folder(cache).remove())
  // Node reads the extra certificates at every start, and these tests use none.
  const quick = { NODE_EXTRA_CA_CERTS: undefined, NO_PROXY: '127.0.0.1', VIBE_CACHE_DIR: cache }
  // Should a test reach a real npm by mistake, it fetches nothing.
  const offline = { npm_config_offline: 'true' }
  // Nor does a name with slashes reach GitHub: nothing listens on this port.
  const noGitHub = { VIBE_GITHUB_URL: 'http://127.0.0.1:1' }
  return start(process.execPath, [...nodeArgs, withChunkCache, cli, ...words], {
    cwd: cwd.path,
    env: { ...quick, ...offline, ...noGitHub, ...env },
  })
}

/** Runs a command that must succeed, and gives its standard output. */
export async function ok(cwd, args, options) {
  const { code, output, stdout } = await vibe(cwd, args, options)
  expect(code, output).toBe(0)
  return stdout
}

export async function json(cwd, args, options) {
  return JSON.parse((await vibe(cwd, `${args} --json`, options)).stdout)
}

/** Runs a command that must fail with a message and a way out, and change nothing. */
export async function refused(cwd, args, message, { code = 1, watch = cwd, ...options } = {}) {
  const before = watch.snapshot()
  const result = await vibe(cwd, args, options)

  expect(result.stderr).toMatch(message)
  expect(result.code).toBe(code)
  expect(result.stderr).toMatch(/\n {2}\S.*\n$/)
  expect(result.stderr).not.toMatch(/\n\s+at |--debug/)
  expect(watch.snapshot()).toEqual(before)
  return result.output
}

const setUp = new Map()

/** A Vite app after `vibe init`. */
export async function readyApp(flags = '', config = {}) {
  if (!setUp.has(flags)) {
    const app = viteApp()
    await ok(app, `init --no-install ${flags}`.trim())
    const files = Object.entries(app.snapshot()).filter(([path]) => !path.endsWith('/'))
    setUp.set(
      flags,
      Object.fromEntries(files.map(([path, bytes]) => [path, Buffer.from(bytes, 'latin1')])),
    )
  }
  return folder(setUp.get(flags)).patch('vibe.json', config)
}

/** Stand-ins for the package managers, which note their calls and then run `script`. */
export function fakeManagers(script = '') {
  const bin = folder({ calls: '' })
  for (const name of ['npm', 'pnpm', 'yarn', 'bun']) {
    bin.write({
      [name]: `#!/bin/sh\n[ "$1" = --version ] && echo 4.0.0 && exit\necho "$(basename "$PWD"): ${name} $*" >> "${bin.at('calls')}"\n${script}\n`,
    })
    chmodSync(bin.at(name), 0o755)
  }
  return {
    env: { PATH: `${bin.path}:${cleanEnv().PATH}` },
    calls: () => bin.read('calls').split('\n').filter(Boolean),
  }
}

/** Options for a run that meets a fault at one of its writes, or with no step counts them. */
export const injecting = (FAULT, FAULT_STEP?, env = {}) => ({
  nodeArgs: ['--require', join(import.meta.dirname, 'fault-injector.cjs')],
  env: { FAULT, FAULT_STEP, ...env },
})

/** A registry item with one file per entry of `files`. */
export function item(
  name,
  files = { 'index.ts': `export const value = '${name}'\n` },
  fields = {},
) {
  const list = Object.entries(files).map(([file, content]) => ({
    path: `ui/${name}/${file}`,
    type: 'registry:ui',
    content,
  }))
  return { name, type: 'registry:ui', files: list, ...fields }
}

const documents = (items) => ({
  ...Object.fromEntries(items.map((each) => [`${each.name}.json`, each])),
  'registry.json': {
    name: 'sample',
    items: items.map(({ name, type, description }) => ({ name, type, description })),
  },
})

export const registryFolder = (items) => folder(documents(items))

/** A loopback server. `respond` may answer a request itself; otherwise `items` are under /r/. */
export async function registryServer(items, respond = () => false) {
  const requests = []
  const served = documents(items)
  const server = createServer(async (request, response) => {
    requests.push({ path: request.url, headers: request.headers })
    if ((await respond(request, response, requests)) !== false) return
    const body = served[request.url.replace(/^.*\/r\/|\?.*/g, '')]
    response.writeHead(body ? 200 : 404).end(JSON.stringify(body ?? {}))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections())
  onTestFinished(stop)

  const origin = `http://127.0.0.1:${server.address().port}`
  return { origin, url: `${origin}/r`, template: `${origin}/r/{name}.json`, requests, served, stop }
}

export function builtIn(name) {
  return JSON.parse(gunzipSync(readFileSync(join(repo, `dist/registry/${name}.json.gz`))))
}

function folderOf(name) {
  const paths = ['ui', 'lib', 'composables', 'themes', 'blocks'].map((kind) => `${kind}/${name}`)
  return paths.find((path) => existsSync(join(repo, 'registry', path)))
}

/** A registry of some of Vibe's own item folders and those that they need, which a test can change and publish again. */
export async function upstreamOf(...paths) {
  const { items } = JSON.parse(readFileSync(join(repo, 'registry.json'), 'utf8'))
  const all = new Set([...paths, 'lib/cn', 'lib/color', 'lib/labels', 'themes/tokens'])
  for (const path of all)
    for (const need of builtIn(basename(path)).registryDependencies ?? [])
      all.add(folderOf(basename(need)))
  const source = folder({
    'registry.json': {
      name: 'vibe',
      items: items.filter(({ name }) => all.has(folderOf(name))),
    },
    'package.json': readFileSync(join(repo, 'package.json')),
  })
  for (const path of all)
    cpSync(join(repo, 'registry', path), source.at(`registry/${path}`), { recursive: true })
  const publish = () => ok(source, 'build')
  await publish()
  return Object.assign(source, { publish, built: source.at('public/r') })
}
