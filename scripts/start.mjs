import { cpSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { installDependencies, root, run } from './setup.mjs'

const demo = join(root, '.demo')

/**
 * @param {string} text
 * @returns {void}
 */
function heading(text) {
  console.log(`\n── ${text}\n`)
}

heading('Building Vibe')
installDependencies()
run('npm', ['run', '--silent', 'build'])

heading('A starter app in .demo, with no Tailwind and no alias')
rmSync(demo, { recursive: true, force: true })
cpSync(join(root, 'templates/vite'), demo, { recursive: true })
cpSync(join(root, 'scripts/demo'), join(demo, 'src'), { recursive: true })
renameSync(join(demo, '_gitignore'), join(demo, '.gitignore'))

for (const args of [
  ['init', '--yes'],
  ['add', 'badge'],
]) {
  heading(`vibe ${args.join(' ')}`)
  run(process.execPath, [join(root, 'dist/cli/vibe.cjs'), ...args], demo)
}

const copied = 'src/components/vibe/badge/VibeBadge.vue'
heading(`.demo/${copied}`)
console.log(readFileSync(join(demo, copied), 'utf8'))
console.log('To see the badge in that app: npm run dev --prefix .demo')

heading('The website, with its JSON under /r/')
run('npm', ['run', '--silent', 'site:build'])
run('npm', ['run', '--silent', 'site:preview', '--', ...process.argv.slice(2)])
