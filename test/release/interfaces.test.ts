import { expect, test } from 'vitest'
import { repo } from '../support/shell'
import { breaches } from './contract'
import { releasedDemos } from './demos'
import { probeCommands } from './probes/commands'
import { probeItems } from './probes/items'
import { probeRuns } from './probes/runs'
import { probeMcp, probeServe } from './probes/servers'
import { probeTypes } from './probes/types'
import { narrowings } from './shapes/compare'
import { readSnapshot, releases } from './snapshots'

test.each([
  ['commands, arguments and flags', 'commands', probeCommands],
  ['exit codes and JSON', 'runs', probeRuns],
  ['MCP tools', 'mcp', probeMcp],
  ['routes of `serve`', 'serve', probeServe],
  ['item names, aliases and defaults', 'items', probeItems],
])('the released %s are kept', async (_title, name, probe) => {
  const today = await probe(repo)
  for (const version of releases())
    expect(breaches(readSnapshot(version, name), today), version).toEqual([])
})

test('the released demos type-check, and exports, props, slots and events are kept', async () => {
  const today = await probeTypes(repo, releasedDemos())
  for (const version of releases())
    expect(narrowings(readSnapshot(version, 'types'), today), version).toEqual([])
})
