// Plain JavaScript with no packages, since it runs before anything is installed.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { findChromium } from './chromium.mjs'

export const root = join(import.meta.dirname, '..')

/**
 * On Windows, npm and npx are batch files.
 * @param {string} command
 * @returns {boolean}
 */
const needsShell = (command) => process.platform === 'win32' && command !== process.execPath

/**
 * Runs a command in the open, and tells whether it succeeded.
 * @param {string} command
 * @param {string[]} args
 * @param {string} [cwd]
 * @returns {boolean}
 */
export function succeeds(command, args, cwd = root) {
  return (
    spawnSync(command, args, { cwd, shell: needsShell(command), stdio: 'inherit' }).status === 0
  )
}

/**
 * @param {string} command
 * @param {string[]} args
 * @param {string} [cwd]
 * @returns {void}
 */
export function run(command, args, cwd) {
  if (succeeds(command, args, cwd)) return
  console.error(`\nFailed: ${command} ${args.join(' ')}`)
  process.exit(1)
}

/**
 * Starts a command beside others, and tells at its end whether it succeeded.
 * @param {string} command
 * @param {string[]} args
 * @param {Record<string, string>} [variables]
 * @returns {Promise<boolean>}
 */
export async function start(command, args, variables) {
  const env = { ...process.env, ...variables }
  const child = spawn(command, args, {
    cwd: root,
    env,
    shell: needsShell(command),
    stdio: 'inherit',
  })
  const [code] = await once(child, 'close')
  if (code !== 0) console.error(`\nFailed: ${command} ${args.join(' ')}`)
  return code === 0
}

/** @returns {void} */
export function installDependencies() {
  const installed = statSync(join(root, 'node_modules/.package-lock.json'), {
    throwIfNoEntry: false,
  })
  if (installed && installed.mtimeMs >= statSync(join(root, 'package-lock.json')).mtimeMs) return
  run('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'])
}

const hasApt = existsSync('/etc/debian_version')

/**
 * @param {string[]} args
 * @returns {boolean}
 */
function aptAsRoot(...args) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args]
  return process.getuid?.() === 0
    ? succeeds('env', command.slice(1))
    : succeeds('sudo', ['-n', ...command])
}

/** @returns {void} */
export function installBrowser() {
  if (findChromium()) return
  if (hasApt && aptAsRoot('update'))
    aptAsRoot('install', '-y', '--no-install-recommends', 'chromium-headless-shell')
  if (!findChromium()) run('npx', ['playwright', 'install', 'chromium'])
}

const nginxFolder = join(root, '.tmp/nginx')

/** @returns {string | undefined} */
export function findNginx() {
  const places = ['/usr/sbin', '/usr/local/bin', '/opt/homebrew/bin', join(nginxFolder, 'usr/sbin')]
  return places.map((folder) => join(folder, 'nginx')).find(existsSync)
}

/**
 * Unpacks Debian's nginx without installing it, which would start a system service.
 * @returns {void}
 */
export function fetchNginx() {
  if (findNginx() || !hasApt) return
  mkdirSync(nginxFolder, { recursive: true })
  const download = () => succeeds('apt-get', ['-qq', 'download', 'nginx'], nginxFolder)
  if (!download() && aptAsRoot('update')) download()
  const archive = readdirSync(nginxFolder).find((name) => name.endsWith('.deb'))
  if (archive) run('dpkg-deb', ['--extract', archive, '.'], nginxFolder)
}
