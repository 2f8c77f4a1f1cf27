import { Contract } from '../contract.ts'
import { inWorkspace, succeed } from './workspace.ts'

/** The rows under a heading of `--help`, as a term and its description. */
function rows(help, heading) {
  const [, section = ''] = help.split(`\n${heading}:\n`)
  return section
    .split('\n\n')[0]
    .split(/\n(?= {2}\S)/)
    .filter(Boolean)
    .map((row) => {
      const [term, ...words] = row.trim().split(/\s{2,}/)
      return [term, words.join(' ')]
    })
}

function readFlags(contract, command, help) {
  for (const [term, description] of rows(help, 'Options')) {
    const [, choices] = /\(choices: ([^)]*)\)/.exec(description) ?? []
    const [, fallback] = /default: ([^)]*)\)/.exec(description) ?? []
    for (const name of term.match(/(?<=^|\s)--?[\w-]+/g)) {
      const flag = `${command} ${name}`
      contract.offer(flag)
      if (/[<[]/.test(term)) contract.offer(`${flag} takes a value`)
      if (term.includes('...')) contract.offer(`${flag} takes several values`)
      if (fallback) contract.offer(`${flag} defaults to ${fallback}`)
      if (term.includes('<')) contract.demand(flag, 'needs a value')
      if (!choices) continue
      contract.demand(flag, 'allows only some values')
      contract.offer(...choices.match(/"[^"]*"/g).map((choice) => `${flag} ${choice}`))
    }
  }
}

/** Every command, alias, argument and flag. */
export function probeCommands(checkout) {
  return inWorkspace(checkout, async (root, vibe) => {
    const contract = new Contract()
    const help = await succeed(vibe(root, '--help'))
    readFlags(contract, 'vibe', help)

    for (const [term] of rows(help, 'Commands')) {
      const [names, ...parameters] = term.split(' ').filter((word) => word !== '[options]')
      const [name, ...aliases] = names.split('|')
      const command = `vibe ${name}`
      contract.offer(command, ...aliases.map((alias) => `vibe ${alias} means ${name}`))
      parameters.forEach((parameter, at) => {
        contract.offer(`${command} takes argument ${at + 1}`)
        if (parameter.includes('...')) contract.offer(`${command} takes several arguments`)
        if (parameter.startsWith('<')) contract.demand(command, `needs argument ${at + 1}`)
      })
      if (name !== 'help') readFlags(contract, command, await succeed(vibe(root, `${name} --help`)))
    }
    return contract
  })
}
