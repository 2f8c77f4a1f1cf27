import { fetchNginx, installBrowser, installDependencies, run } from './setup.mjs'

installDependencies()
installBrowser()
fetchNginx()

run('npm', ['run', '--silent', 'build'])
run('npm', ['run', '--silent', 'site:build'])
run('npx', ['vitest', 'run', ...process.argv.slice(2)])
