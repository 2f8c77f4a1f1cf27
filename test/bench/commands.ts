import { execFileSync } from 'node:child_process'
import { chmodSync, cpSync } from 'node:fs'
import { createServer } from 'node:http'
import { Folder } from '../support/folders'
import { cleanEnv, cli, run } from '../support/shell'

export const scratch = Folder.temporary()
process.on('exit', () => scratch.remove())

const bin = scratch.sub('bin').write({ npm: '#!/bin/sh\n' })
chmodSync(bin.at('npm'), 0o755)

// A no-op npm takes installing out of every timing. Extra certificates would slow Node's own
// start-up, which would flatter each ratio.
const overrides = {
  PATH: `${bin.path}:${cleanEnv().PATH}`,
  NODE_EXTRA_CA_CERTS: undefined,
  VIBE_CACHE_DIR: scratch.at('cache'),
}
export const env = cleanEnv(overrides)

/**
 * The milliseconds that Node takes to run `args` to the end. The shell holds the stopwatch:
 * forking this large process would add the same cost to both sides of a ratio, and flatter it.
 */
export async function time(args, cwd = scratch.path, { node = process.execPath, extraEnv } = {}) {
  const timed = ['-c', 'TIMEFORMAT="took %R"; time "$@"', 'bash', node, ...args]
  const options = { cwd, env: { ...overrides, ...extraEnv }, stdio: ['ignore', 'pipe', 'pipe'] }
  const output = await run('bash', timed, options)
  return Number(
    output
      .match(/took (\d+)[.,](\d{3})/)
      .slice(1)
      .join(''),
  )
}

export const bareNode = () => time(['-e', '0'])

/** A new app that has had `vibe init`, and that declares no package of any item. */
export function initialisedApp(name) {
  const app = scratch.sub(name).write({
    'package.json': {
      name,
      type: 'module',
      dependencies: { vue: '^3.5.0' },
      devDependencies: { typescript: '~6.0.0' },
    },
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
    'vite.config.ts': 'export default {}\n',
    'package-lock.json': {},
    'src/main.ts': "import './style.css'\ncreateApp()\n",
    'src/style.css': '',
  })
  execFileSync(process.execPath, [cli, 'init', '--no-install'], { cwd: app.path, env })
  return app
}

/** A fresh copy of an app, and no cached response, so that each run has the same work to do. */
export function freshCopy(app) {
  for (const name of ['copy', 'cache']) scratch.remove(name)
  cpSync(app.path, scratch.at('copy'), { recursive: true })
  return scratch.at('copy')
}

/** Options for a run that finds none of Vibe's compiled code, as the first after installing. */
export function firstRun() {
  scratch.remove('empty')
  return { extraEnv: { TMPDIR: scratch.sub('empty').path } }
}

/** Serves JSON on loopback while `use` runs. `bodyAt` takes a path and may take its time. */
export async function withServer(bodyAt, use) {
  const server = createServer(async ({ url }, response) => {
    const body = await bodyAt(url)
    response.writeHead(body === undefined ? 404 : 200, { 'content-type': 'application/json' })
    response.end(typeof body === 'string' ? body : JSON.stringify(body ?? {}))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  try {
    return await use(`http://127.0.0.1:${server.address().port}`)
  } finally {
    server.close().closeAllConnections()
  }
}

/**
 * The round trips that `use` makes one after another. The server holds every answer until the
 * client has nothing more to ask, and then gives them all, which counts as one.
 */
export async function countRoundTrips(bodyAt, use) {
  const counts = { trips: 0, requests: 0 }
  const held = []
  let silence
  const answerAll = () => {
    counts.trips++
    for (const release of held.splice(0)) release()
  }
  const holding = async (url) => {
    counts.requests++
    clearTimeout(silence)
    silence = setTimeout(answerAll, 500)
    await new Promise((release) => held.push(release))
    return bodyAt(url)
  }
  await withServer(holding, use)
  return counts
}
