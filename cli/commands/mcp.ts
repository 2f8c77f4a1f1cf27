import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js'
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js'
import * as z from 'zod'
import { VibeError } from '../errors.ts'
import { cliVersion } from '../package-info.ts'
import { changeProject, type Planning } from '../plan/apply/index.ts'
import { listItems, viewItem } from '../plan/reports/catalogue.ts'
import { clientFor, freshClientFor } from '../plan/clients.ts'
import { planAddByName } from '../plan/verbs/operations.ts'
import { refuseUnconsented } from '../plan/needs/packages.ts'
import { serialisePlan, toPlan, type Plan } from '../plan/plan.ts'
import { readStatus } from '../plan/reports/status.ts'
import { planRemove } from '../plan/verbs/remove.ts'
import { findUndoRoot, planUndo } from '../plan/verbs/undo.ts'
import { planUpdate } from '../plan/verbs/update/index.ts'
import { requireAppRoot } from '../project/app.ts'
import { requireProject } from '../project/project.ts'
import { commandName, openAnywhere, openProject, type Flags, type Outcome } from './shared.ts'

// Every tool's input is a strict object, so that a misspelt `dryRun` is not taken for a real run.

const changeInputs = {
  dryRun: z.boolean().optional().describe('Return the plan and change nothing.'),
  install: z.boolean().optional().describe('False names the npm packages without installing them.'),
  format: z.boolean().optional().describe("False skips the app's formatter and linter."),
  overwrite: z.boolean().optional().describe("Discard the user's edits to the named items."),
}

type ChangeInput = z.infer<z.ZodObject<typeof changeInputs>> & { items?: string[]; force?: boolean }

export async function run(flags: Flags): Outcome {
  const server = new McpServer({ name: 'vibe', version: cliVersion })
  const readOnly = { readOnlyHint: true }

  // The project's lock tells processes apart, not calls within one.
  let queue: Promise<unknown> = Promise.resolve()
  function answer(work: () => Promise<object>): Promise<CallToolResult> {
    const asText = (value: object): CallToolResult['content'] => [
      { type: 'text', text: JSON.stringify(value, null, 2) },
    ]
    const result = queue.then(work).then(
      (value): CallToolResult => ({ content: asText(value) }),
      (error: unknown): CallToolResult => {
        if (!(error instanceof VibeError)) throw error
        return {
          isError: true,
          content: asText({
            error: { code: error.code, message: error.message, hint: error.hint },
          }),
        }
      },
    )
    queue = result.catch(() => {})
    return result
  }

  function browse(
    read: (opened: ReturnType<typeof openAnywhere>) => Promise<object>,
  ): Promise<CallToolResult> {
    return answer(async () => {
      const warnings: string[] = []
      const result = await read(openAnywhere(flags, warnings))
      return warnings.length > 0 ? { ...result, warnings } : result
    })
  }

  function change(
    verb: string,
    { items = [], dryRun, install, format, overwrite, force }: ChangeInput,
    plan: (planning: Planning) => Promise<void>,
  ): Promise<CallToolResult> {
    const makePlan = async (planning: Planning): Promise<Plan> => {
      await plan(planning)
      // Consent is the user's to give, on the command line that starts the server.
      if (!dryRun && !flags.allowUrlDeps) refuseUnconsented(planning.findings)
      return toPlan(
        planning.app,
        planning.findings,
        install === false || flags.install === false ? 'none' : 'missing',
        format !== false && flags.format !== false,
      )
    }
    const discarding = overwrite ? ['--overwrite'] : force ? ['--force'] : []
    const command = commandName([verb, ...items, ...discarding])
    const options = { dryRun, command, overwrites: discarding.length > 0 }
    return answer(async () =>
      serialisePlan(await changeProject(requireAppRoot(flags.cwd), makePlan, options), !dryRun),
    )
  }

  server.registerTool(
    'search',
    {
      description:
        'Lists the Vue components, composables and blocks that match a query. Start it with @team or owner/repo to search that registry.',
      inputSchema: z.strictObject({ query: z.string().optional() }),
      annotations: readOnly,
    },
    ({ query = '' }) =>
      browse(async ({ draft, client }) => ({ items: await listItems(draft, client, query) })),
  )
  server.registerTool(
    'view',
    {
      description: "Gives an item's props, events, slots, demos, source files and dependencies.",
      inputSchema: z.strictObject({ item: z.string() }),
      annotations: readOnly,
    },
    ({ item }) => browse(({ draft, client }) => viewItem(draft, client, item)),
  )
  server.registerTool(
    'status',
    {
      description:
        'Says of each installed item whether it is unchanged, edited, outdated, both, or in conflict.',
      inputSchema: z.strictObject({}),
      annotations: readOnly,
    },
    () =>
      answer(async () => {
        const { project, client } = await openProject(flags)
        return { items: await readStatus(project, client) }
      }),
  )
  server.registerTool(
    'add',
    {
      description:
        "Copies items and their dependencies into the app, setting it up first if needed, and gives the lines that import them. The user's files are kept.",
      inputSchema: z.strictObject({ items: z.array(z.string()).min(1), ...changeInputs }),
    },
    (input) =>
      change('add', input, (planning) =>
        planAddByName(
          planning,
          clientFor(planning.app.draft, flags, planning.findings.warnings),
          input.items,
          input,
        ),
      ),
  )
  server.registerTool(
    'update',
    {
      description:
        "Merges upstream's changes into installed items, all by default. Conflicts are left as markers and listed.",
      inputSchema: z.strictObject({ items: z.array(z.string()).optional(), ...changeInputs }),
    },
    (input) =>
      change('update', input, async ({ app, findings }) =>
        planUpdate(
          await requireProject(app),
          findings,
          freshClientFor(app.draft, flags, findings.warnings),
          input.items ?? [],
          input,
        ),
      ),
  )
  server.registerTool(
    'remove',
    {
      description:
        'Deletes items and what only they needed. Edited files and items that are still in use are kept, with the reason.',
      inputSchema: z.strictObject({
        items: z.array(z.string()).min(1),
        dryRun: changeInputs.dryRun,
        force: z.boolean().optional().describe('Delete them even if edited or still in use.'),
      }),
    },
    (input) =>
      change('remove', input, async ({ app, findings }) =>
        planRemove(
          await requireProject(app),
          findings,
          clientFor(app.draft, flags),
          input.items,
          input.force,
        ),
      ),
  )
  server.registerTool(
    'undo',
    {
      description:
        "Takes back the last command that changed files, the user's own included; a dry run names it. Refuses if one of those files was edited since. Call it again to go further back.",
      inputSchema: z.strictObject({ dryRun: changeInputs.dryRun }),
    },
    ({ dryRun }) =>
      answer(async () => {
        const root = findUndoRoot(flags.cwd)
        const options = { dryRun }
        return serialisePlan(
          await changeProject(root, ({ app }) => planUndo(app), options),
          !dryRun,
        )
      }),
  )

  await server.connect(new StdioServerTransport())
}
