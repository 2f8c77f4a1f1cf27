import { refuseUnsupportedApp } from '../../project/app.ts'
import { readConfig } from '../../project/config.ts'
import { loadProject, type Project } from '../../project/project.ts'
import { shadcnNamespace } from '../../project/shadcn.ts'
import type { FetchedItem, RegistryClient } from '../../registry/client.ts'
import { planAdd, type AddOptions } from './add.ts'
import type { Planning } from '../apply/index.ts'

/** The project, set up first if it has no `vibe.json`. */
export async function projectFor(
  { app, findings }: Planning,
  client: RegistryClient,
  src?: string,
): Promise<Project> {
  const config = readConfig(app.draft)
  if (!config || config.initialised === false)
    return (await import('./init/index.ts')).planInit(app, findings, client, { src })
  refuseUnsupportedApp(app)
  return loadProject(app, config)
}

/** What `vibe add` plans, for the command line and the MCP server alike. */
export async function planAddByName(
  planning: Planning,
  client: RegistryClient,
  names: string[],
  options?: AddOptions,
  src?: string,
): Promise<void> {
  const config = readConfig(planning.app.draft)
  // shadcn-vue's items join adopted ones as they are, with no set-up.
  const project =
    config?.initialised === false && names.every((name) => name.startsWith(`${shadcnNamespace}/`))
      ? await loadProject(planning.app, config)
      : await projectFor(planning, client, src)
  const roots: FetchedItem[] = await Promise.all(names.map((name) => client.find(name)))
  await planAdd(project, planning.findings, client, roots, options)
}
