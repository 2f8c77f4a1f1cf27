import { once } from 'node:events'
import { join } from 'node:path'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { cleanEnv } from '../../support/shell.ts'
import { Contract, jsonLines } from '../contract.ts'
import { inWorkspace, typedApp } from './workspace.ts'

const toolCalls = [
  ['search', { query: 'badge' }],
  ['view', { item: 'badge' }],
  ['view', { item: 'no-such-item' }],
  ['add', { items: ['badge'], dryRun: true }],
  ['add', { items: ['badge'], install: false, overwrite: false }],
  ['status', {}],
  ['update', {}],
  ['update', { items: ['badge'], overwrite: true }],
]

/** The MCP server's tools, their inputs and their answers. */
export function probeMcp(checkout) {
  return inWorkspace(checkout, async (root) => {
    const contract = new Contract()
    const client = new Client({ name: 'release', version: '1' })
    const args = [join(checkout, 'dist/cli/vibe.cjs'), 'mcp', '--no-install']
    const cwd = root.write(typedApp).path
    await client.connect(
      new StdioClientTransport({ command: process.execPath, args, cwd, env: cleanEnv() }),
    )

    try {
      for (const { name, inputSchema, annotations } of (await client.listTools()).tools) {
        contract.offer(name)
        if (annotations?.readOnlyHint) contract.offer(`${name} only reads`)
        for (const [input, { type, items }] of Object.entries(inputSchema.properties ?? {}))
          contract.offer(`${name} takes ${input}: ${type}${items ? ` of ${items.type}` : ''}`)
        for (const input of inputSchema.required ?? []) contract.demand(name, `needs ${input}`)
      }
      for (const [name, input] of toolCalls) {
        const label = `${name} ${JSON.stringify(input)} →`
        const { isError, content } = await client.callTool({ name, arguments: input })
        const [{ text }] = content
        contract.offer(`${label} ${isError ? 'fails' : 'succeeds'}`)
        // The SDK's own refusals are plain text.
        if (text.startsWith('{')) contract.offer(...jsonLines(JSON.parse(text), `${label} $`))
      }
    } finally {
      await client.close()
    }
    return contract
  })
}

const requests = [
  ['GET', '/r/registry.json'],
  ['GET', '/r/badge.json'],
  ['GET', '/r/use-toggle.json?v=1'],
  ['GET', '/r/no-such-item.json'],
  ['HEAD', '/r/badge.json'],
  ['OPTIONS', '/r/badge.json'],
  ['POST', '/r/badge.json'],
]

/** What `vibe serve` answers. */
export function probeServe(checkout) {
  return inWorkspace(checkout, async (root, vibe) => {
    const contract = new Contract()
    const server = vibe(root, 'serve --port 0 --json')
    try {
      await Promise.race([once(server.child.stdout, 'data'), server])
      const { url } = JSON.parse(server.output())
      const { origin, hostname, pathname } = new URL(url)
      contract.offer(`serves ${pathname} on ${hostname}`)

      for (const [method, path] of requests) {
        const label = `${method} ${path} →`
        const response = await fetch(origin + path, { method })
        const body = await response.text()
        contract.offer(`${label} ${response.status}`)
        for (const header of ['content-type', 'access-control-allow-origin']) {
          const value = response.headers.get(header)
          if (value) contract.offer(`${label} ${header}: ${value}`)
        }
        if (body) contract.offer(...jsonLines(JSON.parse(body), `${label} $`))

        const etag = response.headers.get('etag')
        if (!etag) continue
        const again = await fetch(origin + path, { method, headers: { 'if-none-match': etag } })
        contract.offer(`${label} ${again.status} with its ETag`)
      }
    } finally {
      server.child.kill()
      await server
    }
    return contract
  })
}
