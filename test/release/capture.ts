// Records what a release promises, for the tests beside this file to hold later commits to:
//   npx tsx test/release/capture.ts <a checkout after `npm run build`> [parts...]
import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { probeCatalogue } from './probes/catalogue.ts'
import { probeCommands } from './probes/commands.ts'
import { probeDemos, probeItems } from './probes/items.ts'
import { probeProjects } from './probes/projects.ts'
import { probeRuns } from './probes/runs.ts'
import { probeMcp, probeServe } from './probes/servers.ts'
import { probeSite } from './probes/site.ts'
import { probeTypes } from './probes/types.ts'
import { writeSnapshot } from './snapshots.ts'

const probes = {
  commands: probeCommands,
  runs: probeRuns,
  mcp: probeMcp,
  serve: probeServe,
  items: probeItems,
  demos: probeDemos,
  projects: probeProjects,
  catalogue: probeCatalogue,
  site: probeSite,
  types: probeTypes,
}

const [given, ...parts] = process.argv.slice(2)
if (!given) throw new Error('Name the built checkout to capture.')
const checkout = resolve(given)
const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'))

for (const [name, probe] of Object.entries(probes)) {
  if (parts.length > 0 && !parts.includes(name)) continue
  writeSnapshot(version, name, await probe(checkout))
  console.log(`Captured ${version}/${name}`)
}
