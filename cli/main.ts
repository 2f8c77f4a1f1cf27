import { resolve } from 'node:path'
import { Command, CommanderError, Option } from 'commander'
import * as add from './commands/add.ts'
import { commandName } from './commands/shared.ts'
import { codeOf, messageOf, usageError, VibeError } from './errors.ts'
import { cliVersion } from './package-info.ts'
import { paint, printError, printJson, withCode } from './terminal/output.ts'

type Verb = { run: (...args: never[]) => Promise<number | void> }

const program = new Command('vibe')
  .description('Copy Vue components into your app, own them, and still take upstream fixes.')
  .version(cliVersion, '-v, --version')
  .exitOverride()
  .configureOutput({ outputError: () => {} })

/** These say how a command runs, and not what it does. */
const incidental = /^--(cwd|json|yes|debug|registry|no-install|no-format|allow-url-deps)$/

function ownFlags(command: Command): string[] {
  return command.options.flatMap((option) => {
    const value: unknown = command.getOptionValue(option.attributeName())
    const { long = '', negate } = option
    if (value === undefined || incidental.test(long) || negate !== (value === false)) return []
    return typeof value === 'string' ? [long, value] : [long]
  })
}

/** A verb's code is loaded when it runs. `add` is in the first chunk, since it runs most. */
function verb(usage: string, description: string, load: () => Promise<Verb>): Command {
  return program
    .command(usage)
    .description(description)
    .option('--cwd <dir>', 'the folder to work in')
    .option('--json', 'print one JSON document and nothing else')
    .option('-y, --yes', 'ask nothing, and take the safe default')
    .option('--debug', 'show a stack trace with an error')
    .action(async (...args: unknown[]) => {
      const command = args.at(-1) as Command
      const flags = {
        ...command.opts(),
        cwd: resolve(command.opts().cwd ?? '.'),
        command: commandName([command.name(), ...command.args, ...ownFlags(command)]),
      }
      const { run } = await load()
      process.exitCode = (await run(...([...command.processedArgs, flags] as never[]))) ?? 0
    })
}

const reading = (command: Command): Command =>
  command.option('--registry <url|dir>', 'use this in place of the built-in registry')
const writing = (command: Command): Command =>
  command.option('--dry-run', 'print the plan and change nothing')
const installing = (command: Command): Command =>
  writing(reading(command))
    .option('--no-install', 'copy the files, and only name the packages')
    .option('--no-format', "leave the files as they come, without the app's formatter or linter")
    .option('--allow-url-deps', 'allow packages from a URL, git or a path')
const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value]
const primitives = (): Option =>
  new Option('--primitives <library>', 'the library that items import').choices([
    'radix-vue',
    'reka-ui',
  ])

const verbs: Record<string, () => Command> = {
  init: () =>
    installing(
      verb(
        'init',
        'set up Tailwind, the alias, the tokens and vibe.json',
        () => import('./commands/init.ts'),
      ),
    )
      .option('--css <file>', 'the stylesheet that imports Tailwind')
      .option('--components <alias>', "where Vibe's components go, such as @/components/vibe")
      .option('--src <dir>', "the folder of the app's own code, where that cannot be worked out")
      .option('--isolate', "give Vibe a stylesheet of its own, which leaves the app's look alone")
      .option('--no-isolate', "share the app's Tailwind and tokens")
      .option('--js', 'copy JavaScript, not TypeScript')
      .option('--prefix <p>', 'a Tailwind prefix, such as tw')
      .addOption(primitives())
      .option('--theme <name>', 'a theme preset'),

  add: () =>
    installing(
      verb('add [items...]', 'copy items and their dependencies into the app', async () => add),
    )
      .option('--all', 'every item but themes and blocks')
      .option('--overwrite', "replace the named items' files, edits included")
      .option(
        '--allow-downgrade',
        'with --overwrite, take an older version than the installed one',
      ),

  list: () =>
    reading(
      verb('list [query...]', 'list or search the items', () => import('./commands/list.ts')),
    ).alias('search'),

  view: () =>
    reading(
      verb(
        'view <item>',
        "show an item's files, dependencies and API",
        () => import('./commands/view.ts'),
      ),
    ).option('--source', 'print the files too'),

  status: () =>
    reading(
      verb(
        'status',
        'say which items are edited or outdated',
        () => import('./commands/status.ts'),
      ),
    ).option('--check', 'exit 1 if anything is outdated, missing or in conflict'),

  diff: () =>
    reading(
      verb(
        'diff [items...]',
        "show your edits and upstream's changes",
        () => import('./commands/diff.ts'),
      ),
    )
      .option('--local', 'only your edits')
      .option('--upstream', "only upstream's changes"),

  update: () =>
    installing(
      verb(
        'update [items...]',
        "merge upstream's changes into your copies",
        () => import('./commands/update.ts'),
      ),
    )
      .option('--overwrite', 'take upstream whole, and lose your edits')
      .option('--allow-downgrade', 'take an older version than the installed one')
      .option('--moved <old=new>', 'say where you moved a file or a folder', collect)
      .option('--deleted <path>', 'say that you deleted a file on purpose', collect)
      .option('--keep-reverted', 'count an update that you undid as your own edit'),

  adopt: () =>
    writing(
      verb(
        'adopt [items...]',
        'track the shadcn-vue components that the app has, so that they take updates',
        () => import('./commands/adopt.ts'),
      ),
    ).option('--history <dir>', "a git clone of shadcn-vue, to find each file's true base in"),

  remove: () =>
    installing(
      verb(
        'remove <items...>',
        'delete items and what only they needed',
        () => import('./commands/remove.ts'),
      ),
    ).option('--force', 'delete them even if edited or still imported'),

  theme: () =>
    installing(
      verb(
        'theme [name]',
        'apply a preset, or make a theme from a colour',
        () => import('./commands/theme.ts'),
      ),
    )
      .option('--color <colour>', 'any CSS colour')
      .option('--radius <length>', 'the corner radius, such as 0.75rem'),

  undo: () =>
    writing(
      verb(
        'undo',
        'take back the last command that changed files',
        () => import('./commands/undo.ts'),
      ),
    ).option('--force', 'go ahead despite later edits, and keep a copy of each edited file'),

  create: () =>
    installing(verb('create <dir>', 'make a new app', () => import('./commands/create.ts')))
      .addOption(
        new Option('--template <name>', 'the kind of app').choices(['vite', 'nuxt', 'astro']),
      )
      .option('--add <items...>', 'further items to add')
      .addOption(primitives()),

  doctor: () =>
    installing(
      verb(
        'doctor',
        'check the set-up, and say how to mend it',
        () => import('./commands/doctor.ts'),
      ),
    ).option('--fix', 'first mend all that `vibe init` can'),

  build: () =>
    writing(
      verb(
        'build [registry.json]',
        'build a registry into static JSON',
        () => import('./commands/build.ts'),
      ),
    )
      .option('-o, --output <dir>', 'where the JSON goes (default: public/r)')
      .option('--base-url <url>', 'the address that the output will have')
      .option('--watch', 'build again on every change')
      .option('--overwrite', 'replace files in the output that this registry did not build'),

  serve: () =>
    verb(
      'serve [dir]',
      'serve a built registry on loopback',
      () => import('./commands/serve.ts'),
    ).option('--port <number>', 'the port, or 0 for any free one', '4100'),

  new: () =>
    writing(
      verb(
        'new <name>',
        'scaffold an item in your own registry',
        () => import('./commands/new.ts'),
      ),
    ).addOption(
      new Option('--type <type>', 'the kind of item').choices(['ui', 'block', 'composable', 'lib']),
    ),

  mcp: () =>
    installing(verb('mcp', 'run an MCP server on stdio', () => import('./commands/mcp.ts'))),
}

// Declaring every verb's flags is a tenth of what `vibe add` costs, and only help and errors need them.
const [, , asked = ''] = process.argv
for (const name of Object.hasOwn(verbs, asked) ? [asked] : Object.keys(verbs)) verbs[name]!()

function asVibeError(error: unknown): VibeError {
  if (error instanceof VibeError) return error
  if (/^E(NOSPC|ACCES|PERM|ROFS|DQUOT)$/.test(codeOf(error) ?? '')) {
    return new VibeError(
      'file-system',
      messageOf(error),
      'Check permissions and free space, then run again.',
    )
  }
  if (!(error instanceof CommanderError))
    return new VibeError(
      'unexpected',
      messageOf(error),
      'Run it again with --debug for a stack trace.',
    )
  const name = program.commands.find((command) => command.name() === program.args[0])?.name()
  return usageError(
    error.message.replace(/^error: (\w)/, (_, letter: string) => letter.toUpperCase()),
    `\`vibe ${name ? `${name} ` : ''}--help\` shows the usage.`,
  )
}

function fail(thrown: unknown): void {
  if (thrown instanceof CommanderError && /^commander\.(help|version)/.test(thrown.code)) {
    process.exitCode = thrown.exitCode === 0 ? 0 : 2
    return
  }

  const { code, message, hint } = asVibeError(thrown)
  if (process.argv.includes('--json')) printJson({ error: { code, message, hint } })
  printError(`${paint.red('✗')} ${message}`, `  ${withCode(hint)}`)
  if (process.argv.includes('--debug') && thrown instanceof Error) printError(thrown.stack ?? '')

  // Requests may still be under way, and are not waited for.
  process.exit(code === 'usage' ? 2 : 1)
}

// Once nothing is left to do, there is no need to wait while Node frees its heap piece by piece.
process.once('beforeExit', () => process.exit())

program.parseAsync().catch(fail)
