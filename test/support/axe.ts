import axe from 'axe-core'
import { settle } from './browser'

/** Rules about a whole page, which a lone demo is not. */
const pageRules = ['region', 'landmark-one-main', 'page-has-heading-one', 'heading-order', 'bypass']

/** What axe finds wrong with the page as it stands, in light and in dark. */
export async function axeViolations() {
  const violations = []
  for (const mode of ['light', 'dark']) {
    document.documentElement.classList.toggle('dark', mode === 'dark')
    await settle()
    const results = await axe.run(document.body, {
      resultTypes: ['violations'],
      // The mode changes colours alone, so the second pass needs only the rules that read them.
      ...(mode === 'dark'
        ? { runOnly: ['color-contrast', 'link-in-text-block'] }
        : { rules: Object.fromEntries(pageRules.map((id) => [id, { enabled: false }])) }),
    })
    for (const { id, nodes } of results.violations) {
      violations.push(...nodes.map((node) => `${mode} ${id}: ${node.html}\n${node.failureSummary}`))
    }
  }
  document.documentElement.classList.remove('dark')
  return violations
}
