import { join, resolve } from 'node:path'
import type { Draft } from './draft.ts'
import { toolNames, tools, type ToolName } from './tools.ts'

/** One way in which a package's scripts start a tool. */
export interface Launch {
  tool: ToolName
  /** The folder that it starts in. */
  cwd: string
  /** The folder that it is told to work on, or else `cwd`. */
  root: string
  configFile?: string
  /** Set for a script other than the usual ones that serve and build, such as `build:lib`. */
  isSideline?: boolean
}

const buildingVerbs = /^(dev|serve|build|generate|watch)$/
const flagsWithValues =
  /^(-[cmlfdb]|--(config|mode|port|base|outDir|logLevel|target|root|cwd|dotenv|browser))$/

/** The commands in a script, each as its words. Quoted commands, as `concurrently` takes, count. */
function commandsIn(script: string): string[][] {
  const commands: string[][] = [[]]
  const quoted: string[][] = []
  for (const [token] of script.matchAll(/(?:"[^"]*"|'[^']*'|[^\s"';&|()])+|[;&|()]+/g)) {
    const word = token.replace(/"([^"]*)"|'([^']*)'/g, '$1$2')
    if (/^[;&|()]/.test(token)) commands.push([])
    else commands.at(-1)?.push(...(/^--\w+=/.test(word) ? word.split(/=(.*)/s, 2) : [word]))
    if (/^["'].*\s/.test(token) && word !== token) quoted.push(...commandsIn(word))
  }
  return [...commands, ...quoted]
}

function launchOf(draft: Draft, words: string[], cwd: string): Launch | undefined {
  const toolOf = (word: string): ToolName | undefined =>
    toolNames.find((name) => tools[name].commands.includes(word.replace(/^.*\/bin\/|\.js$/g, '')))
  const start = words.findIndex(toolOf)
  const tool = toolOf(words[start] ?? '')
  if (!tool || words.includes('--ssr')) return undefined

  const args = words.slice(start + 1)
  const option = (...names: string[]): string | undefined =>
    args.find((_, index) => names.includes(args[index - 1] ?? ''))
  const plain = args.filter(
    (word, index) => word[0] !== '-' && !flagsWithValues.test(args[index - 1] ?? ''),
  )
  const isFolder = (word: string): boolean => draft.list(resolve(cwd, word)).length > 0
  // Any other verb, such as `preview` or `test`, builds nothing.
  const [verb] = plain
  if (
    verb &&
    !buildingVerbs.test(verb) &&
    args[0] === verb &&
    (!isFolder(verb) || /^(test|preview|lint)$/.test(verb))
  )
    return undefined

  const folder =
    option('--root', '--cwd') ?? plain.find((word) => !buildingVerbs.test(word) && isFolder(word))
  const root = resolve(cwd, folder ?? '.')
  const named = option('-c', '--config')
  const candidates = named
    ? [resolve(cwd, named)]
    : tools[tool].configs.map((name) => join(root, name))
  return { tool, cwd, root, configFile: draft.find(candidates) }
}

/** How the scripts of the package in `folder` build its apps. */
export function readLaunches(draft: Draft, folder: string): Launch[] {
  const { scripts } = (draft.readJson(join(folder, 'package.json')) ?? {}) as { scripts?: object }
  const rank = (name: string): number =>
    /^(dev|start|serve)$/.test(name) ? 0 : name === 'build' ? 1 : 2

  return Object.entries(scripts ?? {})
    .sort(([a], [b]) => rank(a) - rank(b))
    .flatMap(([name, script]) => {
      let cwd = folder
      return commandsIn(String(script)).flatMap((words) => {
        if (words[0] === 'cd') cwd = resolve(cwd, words[1] ?? '.')
        const launch = launchOf(draft, words, cwd)
        return launch ? [{ ...launch, isSideline: !/^(dev|start|serve)\b|^build$/.test(name) }] : []
      })
    })
}
