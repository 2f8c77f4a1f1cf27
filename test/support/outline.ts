import axe from 'axe-core'
import { settle } from './browser'

const rules = axe
  .getRules()
  .map(({ ruleId }) => ruleId)
  .filter((id) => /landmark|heading|^region$|^bypass$|^skip-link$/.test(id))

/** What axe finds wrong with the landmarks and headings of the whole page, as it stands. */
export async function outlineViolations() {
  await settle()
  const { violations } = await axe.run(document, { runOnly: rules, resultTypes: ['violations'] })
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
  )
}
