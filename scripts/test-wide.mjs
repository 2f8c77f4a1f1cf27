// Runs the tests that install real apps. `--no-build` uses dist/ as it is; the rest goes to Vitest.
import { installBrowser, installDependencies, run } from './setup.mjs'

const args = process.argv.slice(2)

installDependencies()
installBrowser()
if (!args.includes('--no-build')) run('npm', ['run', '--silent', 'build'])
run('npx', ['vitest', 'run', '--project=e2e', ...args.filter((arg) => arg !== '--no-build')])
