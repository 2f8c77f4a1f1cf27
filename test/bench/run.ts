// Usage: npm run bench [-- <name>...], where a name is a file here without ".bench.ts".
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'

const suffix = '.bench.ts'
const all = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(suffix))
  .map((file) => file.slice(0, -suffix.length))
const names = process.argv.length > 2 ? process.argv.slice(2) : all

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`)
console.log('| Measure | Result | Target | Met | Detail |\n| --- | --- | --- | --- | --- |')

for (const name of names) {
  const { default: measure } = await import(`./${name}${suffix}`)
  for (const { label, value, unit, atMost, atLeast, detail = '' } of await measure()) {
    const target = atMost !== undefined ? `≤ ${atMost}` : atLeast !== undefined && `≥ ${atLeast}`
    const isMet = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity)
    const verdict = target ? [`${target} ${unit}`, isMet ? 'yes' : '**no**'] : ['', '']
    console.log(`| ${[label, `${+value.toFixed(2)} ${unit}`, ...verdict, detail].join(' | ')} |`)
  }
}
