// Runs every test but the wide ones. Arguments go to Vitest.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fetchNginx, installBrowser, installDependencies, root, run, start } from './setup.mjs'

installDependencies()
installBrowser()
fetchNginx()
run('npm', ['run', '--silent', 'build'])

const args = process.argv.slice(2)
const projects = args.some((arg) => arg.startsWith('--project')) ? [] : ['--project=!e2e']

// The site builds on one core, so the other tests start meanwhile. Its own wait for this file to go.
const marker = join(root, `.tmp/site-building-${process.pid}`)
mkdirSync(dirname(marker), { recursive: true })
writeFileSync(marker, '')

const results = await Promise.all([
  start('npm', ['run', '--silent', 'site:build']).finally(() => rmSync(marker)),
  start('npx', ['vitest', 'run', ...projects, ...args], { SITE_BUILD_MARKER: marker }),
])
if (results.includes(false)) process.exitCode = 1
