import { parseEnv } from 'node:util'
import { parse } from 'dotenv'
import type { Draft } from '../../project/draft.ts'
import type { Project } from '../../project/project.ts'
import { encodeText } from '../../project/text-file.ts'
import { expandVariables, withoutReferences, type Variables } from '../../project/variables.ts'
import type { PlacedItem } from '../placing/layout.ts'
import type { Findings } from '../plan.ts'

const target = '.env.local'

/** Up to Vite 7, files are parsed by dotenv. Vite 8 asks Node, which differs on untidy ones. */
const parsers = [parse, parseEnv] as ((text: string) => Variables)[]

/** Vite reads `.env.<mode>` for any mode, but nobody runs in these. */
const notAMode = /\.(example|sample|template|dist|defaults|schema|bak|backup|old|orig)(\.|$)/

/** Adds the variables that the project does not set yet. */
export function planVariables(
  { draft }: Project,
  findings: Findings,
  { id, item }: PlacedItem,
): void {
  for (const [name, value] of Object.entries(item.envVars ?? {})) {
    const files = envFiles(draft)
    const holders = files.filter((file) => mentions(draft.read(file)!, name))
    if (holders.includes('.env') || holders.includes(target)) continue
    if (holders.length > 0) {
      findings.notes.push(
        `${id} uses ${name}, which is set only in ${holders.join(' and ')}. Set it for any other mode that you run.`,
      )
      continue
    }

    const isSafe = /^[A-Za-z_]\w*$/.test(name) && !/(?![\t\n])\p{Cc}/u.test(value)
    const text = isSafe ? withVariable(draft, files, name, value) : undefined
    if (text !== undefined) draft.write(target, text)
    else {
      findings.warnings.push(
        `${id}: the variable "${name}" ${obstacle(draft, files, name)}, and was left out of ${target}. \`vibe view ${id} --json\` shows its value.`,
      )
    }
  }
}

/** The env files of every mode, a planned one included. */
function envFiles(draft: Draft): string[] {
  const ofModes = draft.list('.').filter((name) => name.startsWith('.env.') && !notAMode.test(name))
  return [...new Set(['.env', target, ...ofModes])].filter((file) => draft.exists(file))
}

/** Line by line too, since a quote that was left open can swallow a variable that the user set. */
function mentions(text: string, name: string): boolean {
  return [text, ...text.split(/[\r\n]/)].some((part) => Object.hasOwn(parse(part), name))
}

/** The ways to write a value, plainest first. Its `$` is escaped, so it can quote no secret. */
function spellings(value: string): string[] {
  const escaped = withoutReferences(value)
  const quoted = [`'${escaped}'`, `"${escaped}"`, `\`${escaped}\``]
  if (value.includes('\n')) return [`"${escaped.replaceAll('\n', '\\n')}"`, ...quoted]
  return /[\s#'"`]/.test(value) ? [...quoted, escaped] : [escaped, ...quoted]
}

/** What Vite would find in each mode, by each parser, if `.env.local` held `text`. */
function readings(draft: Draft, files: string[], text: string): Variables[] {
  const asViteReads = (file: string): string => {
    if (file !== target && !files.includes(file)) return ''
    const content = file === target ? text : draft.read(file)!
    return encodeText({ text: content, format: draft.formatOf(file) }).toString()
  }
  const stacks = [...new Set([target, ...files].map((file) => file.replace(/\.local$/, '')))].map(
    (mode) => [...new Set(['.env', target, mode, `${mode}.local`])].map(asViteReads),
  )
  return parsers.flatMap((read) =>
    stacks.map((texts) =>
      expandVariables(Object.assign({}, ...texts.map((each) => read(each))), {}),
    ),
  )
}

/** `.env.local` with one more line, such that it reads back and no other value changes. */
function withVariable(
  draft: Draft,
  files: string[],
  name: string,
  value: string,
): string | undefined {
  const text = draft.read(target) ?? ''
  const before = readings(draft, files, text)
  const readsRight = (candidate: string): boolean =>
    readings(draft, files, candidate).every((after, index) =>
      Object.entries({ ...before[index], [name]: value }).every(
        ([key, wanted]) => after[key] === wanted,
      ),
    )

  const lines = spellings(value).map((spelling) => `${name}=${spelling}\n`)
  const ended = text.replace(/[^\n]$/, '$&\n')
  // The top is for a file whose end would swallow a line, as an open quote can.
  return [...lines.map((line) => ended + line), ...lines.map((line) => line + text)].find(
    readsRight,
  )
}

function obstacle(draft: Draft, files: string[], name: string): string {
  const user = files.find((file) =>
    [...draft.read(file)!.matchAll(/\$\{?(\w+)/g)].some(([, used]) => used === name),
  )
  if (user) return `would change a value in ${user} that refers to it`
  const { encoding, bom } = draft.formatOf(target)
  return encoding === 'utf8' && !bom
    ? 'cannot be written safely'
    : 'would not reach Vite from a file that is not UTF-8 without a byte-order mark'
}
