import type { Project } from '../../project/project.ts'
import { variablesIn } from '../../project/variables.ts'
import type { PlacedItem } from '../placing/layout.ts'
import type { Findings } from '../plan.ts'

/** Adds the variables that the project does not set yet. */
export function planVariables(
  { draft }: Project,
  findings: Findings,
  { id, item }: PlacedItem,
): void {
  for (const [name, value] of Object.entries(item.envVars ?? {})) {
    if (!/^[A-Za-z_]\w*$/.test(name) || /[\p{Cc}'$]/u.test(value)) {
      findings.warnings.push(
        `${id}: the variable "${name}" cannot be written safely, and was left out of .env.local.`,
      )
    } else if (!['.env.local', '.env'].some((file) => name in variablesIn(draft, file))) {
      const line = `${name}=${/[\s#"`]/.test(value) ? `'${value}'` : value}\n`
      draft.write('.env.local', (draft.read('.env.local') ?? '').replace(/[^\n]$/, '$&\n') + line)
    }
  }
}
