import type { PlacedItem } from '../placing/layout.ts'
import type { Findings } from '../plan.ts'

const honoured = new Set(
  '$schema name type title description author categories meta docs files dependencies devDependencies registryDependencies cssVars css envVars font'.split(
    ' ',
  ),
)

const reasons: Record<string, string> = {
  config: ', since Vibe never writes components.json',
  extends: ', since only "none" has a meaning',
}

/** Passes on an item's notes, and names each field that Vibe does nothing with. */
export function reportFields(findings: Findings, { id, item, record }: PlacedItem): void {
  if (item.docs) findings.notes.push(`${id}: ${item.docs}`)
  for (const [field, value] of Object.entries(item)) {
    const isEmpty = !value || (typeof value === 'object' && Object.keys(value).length === 0)
    // What becomes of a Tailwind config is told as it is converted, which an adopted item's is not.
    const isConverted = field === 'tailwind' && item.tailwind?.config && !record?.form.adopted
    if (honoured.has(field) || isEmpty || isConverted || value === 'none') continue
    findings.warnings.push(
      `${id}: its "${field}" field was not applied${reasons[field] ?? ''}. \`vibe view ${id} --json\` shows it.`,
    )
  }
}
