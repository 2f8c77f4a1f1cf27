import { spawn } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { createHash } from 'node:crypto'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const repo = join(import.meta.dirname, '../..')
export const cli = join(repo, 'dist/cli/vibe.cjs')

/** Keeps the history of `vibe undo`, and the cache, out of the real home. */
const stateFolder = join(process.env.TEST_STATE_DIR ?? tmpdir(), `vibe-test-state-${process.pid}`)
process.on('exit', () => rmSync(stateFolder, { recursive: true, force: true }))

/** A newcomer's environment: none of the variables that `npm test` and Vitest add. */
export function cleanEnv(extra = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_|VITE|NODE_ENV$|NODE_PATH$|FORCE_COLOR$|TEST$|MODE$|DEV$|PROD$|SSR$|BASE_URL$|INIT_CWD$)/.test(
        name,
      ),
  )
  return {
    ...Object.fromEntries(inherited),
    PATH: process.env.PATH.split(':')
      .filter((folder) => !folder.includes('node_modules'))
      .join(':'),
    VIBE_STATE_DIR: stateFolder,
    VIBE_CACHE_DIR: join(stateFolder, 'cache'),
    NO_COLOR: '1',
    DO_NOT_TRACK: '1',
    NUXT_TELEMETRY_DISABLED: '1',
    ASTRO_TELEMETRY_DISABLED: '1',
    YARN_ENABLE_TELEMETRY: '0',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
    npm_config_prefer_offline: 'true',
    npm_config_omit_lockfile_registry_resolved: 'true',
    ...extra,
  }
}

/** Starts a program. The promise gives its result; `child` and `output()` are there meanwhile. */
export function start(command, args, { cwd, env, ...options } = {}) {
  const child = spawn(command, args, { cwd, env: cleanEnv(env), ...options })
  const result = { stdout: '', stderr: '', output: '' }
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      result[stream] += text
      result.output += text
    })
  }
  const finished = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve({ ...result, code }))
  })
  return Object.assign(finished, { child, output: () => result.output })
}

/** Runs a program that must succeed, and gives what it printed. */
export async function run(command, args, options) {
  const { code, output } = await start(command, args, options)
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} exited ${code}:\n${output}`)
  return output
}

/** Installs one of the locked sets in test/tools, once, and gives its `node_modules`. */
export async function tools(name) {
  const source = join(repo, 'test/tools', name)
  const hash = createHash('sha256')
    .update(readFileSync(join(source, 'package-lock.json')))
    .digest('hex')
  const folder = join(repo, '.tmp/tools', `${name}-${hash.slice(0, 8)}`)

  if (!existsSync(folder)) {
    // Built aside and moved into place, since two test files may ask at once.
    const draft = `${folder}-${process.pid}`
    mkdirSync(draft, { recursive: true })
    cpSync(source, draft, { recursive: true })
    // `npm ci` would refuse a lockfile that lacks the binaries of other platforms.
    await run('npm', ['install'], { cwd: draft })
    if (existsSync(folder)) rmSync(draft, { recursive: true })
    else renameSync(draft, folder)
  }
  return join(folder, 'node_modules')
}
