import { configHost, readConfigFile } from '../../../project/config-files.ts'
import type { Draft } from '../../../project/draft.ts'
import { isInside } from '../../../project/paths.ts'
import type { ConfigPlace } from '../../../transform/config/extend.ts'
import type { Findings } from '../../plan.ts'

/** Lines of code, set off below a message. */
export function asLines(lines: string[]): string {
  return lines.map((line) => `\n    ${line}`).join('')
}

export function byHandMessage(draft: Draft, file: string, lines: string[]): string {
  return `${draft.relative(file)} could not be edited safely. Add this to it yourself:${asLines(lines)}`
}

/** Applies an edit to a config file, or, if it is not safe, tells the user exactly what to add. */
export function editConfig(
  draft: Draft,
  findings: Findings,
  file: string,
  edit: (source: string) => string | undefined,
  byHand: string[],
): void {
  const edited = edit(draft.read(file) ?? '')
  if (edited !== undefined) return draft.write(file, edited)
  findings.warnings.push(byHandMessage(draft, file, byHand))
}

export type ConfigEdit = (source: string, place: ConfigPlace) => string | undefined

/**
 * Makes an edit in a config, or else in a file of the app that it takes its settings from, and
 * tells whether it could. `sharedFirst` is for one of several configs, whose common part is best.
 */
export function editAcrossFiles(
  draft: Draft,
  entry: string,
  cwd: string,
  edit: ConfigEdit,
  sharedFirst = false,
): boolean {
  const host = configHost(draft, cwd)
  const imported = readConfigFile(draft, entry, cwd).files.filter(
    (file) => file !== entry && isInside(draft.root, file) && !file.endsWith('.json'),
  )
  return (sharedFirst ? [...imported, entry] : [entry, ...imported]).some((file) => {
    const edited = edit(draft.read(file) ?? '', { host, entry, file })
    if (edited !== undefined) draft.write(file, edited)
    return edited !== undefined
  })
}

/** A member of a config on one line, such as `vite: { plugins: [x] }`. */
export function memberLine(path: string[], value: string): string {
  return path.reduceRight((inner, step, index) => {
    const body = index === path.length - 1 ? inner : `{ ${inner} }`
    return step.endsWith('()') ? `${step.slice(0, -2)}: () => (${body})` : `${step}: ${body}`
  }, value)
}
