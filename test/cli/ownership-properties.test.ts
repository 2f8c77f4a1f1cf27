import fc from 'fast-check'
import postcss from 'postcss'
import { expect, test } from 'vitest'
import { appWith, block, file, sfc } from './foreign'

const seed = Number(process.env.SEED ?? 15)
const numRuns = Number(process.env.RUNS ?? 120)

// Items draw from a few files and rules, each in two versions, so that they share and contest them.
const things = {
  'file one': (value) => ({ file: file('one.txt', 'file', value, 'shared/one.txt') }),
  'file two': (value) => ({ file: file('two.txt', 'file', value, '~/deep/er/two.txt') }),
  ':root --x': (value) => ({ light: { x: value } }),
  '.dark --x': (value) => ({ dark: { x: value } }),
  ':root --y': (value) => ({ light: { y: value } }),
  '@theme inline --z': (value) => ({ theme: { z: value } }),
  '@utility wide width': (value) => ({ css: { '@utility wide': { width: value } } }),
  '@keyframes nod to top': (value) => ({ css: { '@keyframes nod': { to: { top: value } } } }),
  '@font-face src': (value) => ({
    css: { '@font-face': { 'font-family': 'Theirs', 'src': value } },
  }),
  '@layer base h1 margin': (value) => ({ css: { '@layer base': { h1: { margin: value } } } }),
  '@media print body top': (value) => ({ css: { '@media print': { body: { top: value } } } }),
}
const statements = ['@import url("https://example.com/a.css")', '@plugin "forms"']
const animated = '@import "tw-animate-css"'

const stylesheets = [
  (imports) => imports,
  (imports) => imports.trim(),
  (imports) => `/* Mine */\n${imports.trim()} /* tokens */\n\n.dark { --mine: 0 }\n`,
  (imports) => `${imports}\n:root {\n\t--mine: 0\n}\n@layer base {}\n@media print { a { top: 0 } }`,
  (imports) => `${imports}@font-face{font-family:Mine;src:url(a)}@layer base{h1{top:0}}\n\n\n`,
]

const anItem = fc.record({
  brings: fc.dictionary(fc.constantFrom(...Object.keys(things)), fc.constantFrom('1px', '2px')),
  statements: fc.subarray([...statements, animated]),
  needs: fc.subarray([0, 1, 2, 3], { maxLength: 2 }),
})

function published({ brings, statements, needs }, at) {
  const parts = Object.entries(brings).map(([name, value]) => things[name](value))
  const merged = (key) => Object.assign({}, ...parts.map((part) => part[key]))
  const own = file(
    `ui/i${at}/Part.vue`,
    'ui',
    sfc(statements.includes(animated) ? 'animate-in' : ''),
  )
  const listed = statements.filter((each) => each !== animated).map((each) => [each, {}])
  return block(`i${at}`, [own, ...parts.flatMap((part) => part.file ?? [])], {
    registryDependencies: needs.filter((need) => need < at).map((need) => `i${need}`),
    cssVars: { light: merged('light'), dark: merged('dark'), theme: merged('theme') },
    css: { ...merged('css'), ...Object.fromEntries(listed) },
  })
}

/** The values that the app has for each thing, read without Vibe's own code. */
function present(app) {
  const found = {}
  const root = postcss.parse(app.css())
  root.walkDecls(({ prop, value, parent }) => {
    let name = prop
    for (let node = parent; node !== root; node = node.parent)
      name = `${node.selector ?? `@${node.name} ${node.params}`.trim()} ${name}`
    if (/^\dpx$/.test(value)) (found[name] ??= []).push(value)
  })
  for (const [name, path] of [
    ['file one', 'src/shared/one.txt'],
    ['file two', 'deep/er/two.txt'],
  ])
    if (app.has(path)) found[name] = [app.read(path)]
  for (const statement of [...statements, animated]) {
    const count = app.css().split(statement).length - 1
    if (count > 0) found[statement] = count
  }
  return found
}

test('any order of adds and removes leaves what the remaining items need, and in the end the first bytes', async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom('add', 'add', 'drop'), fc.nat(4)), {
    minLength: 2,
    maxLength: 9,
  })
  const items = fc.array(anItem, { minLength: 5, maxLength: 5 })

  const property = fc.asyncProperty(
    items,
    steps,
    fc.constantFrom(...stylesheets),
    async (items, steps, sheet) => {
      const app = await appWith(items.map(published))
      app.write({ 'src/style.css': sheet(app.css().replace(/\n\n[^]*/, '\n')) })
      const first = app.bytes()
      const reach = (at) => [at, ...items[at].needs.filter((need) => need < at).flatMap(reach)]
      const requested = new Set()
      const installed = () => [...new Set([...requested].flatMap(reach))].sort()

      for (const [verb, at] of steps) {
        const wasThere = installed().includes(at)
        if (verb === 'drop' && !wasThere) continue
        await app[verb](`i${at}`)
        requested[verb === 'add' ? 'add' : 'delete'](at)

        const remaining = installed().map((each) => items[each])
        const records = Object.keys(app.bytes()).flatMap(
          (path) => /@team\/i(\d)/.exec(path)?.[1] ?? [],
        )
        expect(records.map(Number)).toEqual(installed())

        const found = present(app)
        const needed = remaining.flatMap((each) => [
          ...Object.keys(each.brings),
          ...each.statements,
        ])
        expect(Object.keys(found).sort()).toEqual([...new Set(needed)].sort())
        for (const [name, values] of Object.entries(found)) {
          if (!things[name]) expect(values).toBe(1)
          else expect(remaining.map(({ brings }) => [brings[name]])).toContainEqual(values)
        }
        if (verb === 'add' && !wasThere)
          for (const [name, value] of Object.entries(items[at].brings))
            expect(found[name]).toEqual([value])
      }

      for (const at of [...requested]) await app.drop(`i${at}`)
      expect(app.bytes()).toEqual(first)
      app.remove()
    },
  )
  await fc.assert(property, { seed, numRuns })
}, 300_000)
