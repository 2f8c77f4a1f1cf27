import { symlinkSync } from 'node:fs'
import fc from 'fast-check'
import { parse } from 'jsonc-parser'
import { expect, test } from 'vitest'
import { cleanItemPath, realTarget, refuseUnsafeChanges } from '../../cli/plan/placing/safe-path'
import { decodeText, encodeText } from '../../cli/project/text-file'
import { resolveItems } from '../../cli/registry/resolve'
import { addTailwindPlugin, addToStringList, addViteAlias } from '../../cli/transform/config/edit'
import { aliasesIn, stringsOf, valueAt, valueOfSource } from '../../cli/transform/config/read'
import { isTailwind, readCss } from '../../cli/transform/css-facts'
import { setJsonValue } from '../../cli/transform/json'
import { ensureTailwind, ensureTokensImport } from '../../cli/transform/stylesheet'
import { folder } from './support'

const seeded = { seed: 2026, numRuns: 500 }
const oneOf = fc.constantFrom

/** True if `after` is `before` with text put in, and nothing changed or taken out. */
function onlyInserts(before, after) {
  let matched = 0
  for (const character of after) if (character === before[matched]) matched++
  return matched === before.length
}

function expectMinimalEdit(edit, source) {
  const once = edit(source)
  expect(onlyInserts(source, once), once).toBe(true)
  expect(edit(once)).toBe(once)
  return once
}

/** Lays members out in one of the ways that people and formatters do. */
const layout = fc
  .record({
    indent: oneOf('  ', '    ', '\t', ''),
    trailingComma: fc.boolean(),
    comment: oneOf('', ' /* a, b } */', ' // c, ]'),
  })
  .map(({ indent, trailingComma, comment }) => (open, members, close) => {
    const end = members.length > 0 && trailingComma ? ',' : ''
    if (!indent)
      return `${open}${members.join(', ')}${end}${comment.includes('//') ? '' : comment}${close}`
    return `${`${open}\n${members.join(',\n')}${end}${comment}`.replaceAll('\n', `\n${indent}`)}\n${close}`
  })

test('resolution gives each reachable item once, after all that it needs outside a circle', async () => {
  const graphs = fc.array(fc.array(fc.nat(11), { maxLength: 3 }), { minLength: 12, maxLength: 12 })

  await fc.assert(
    fc.asyncProperty(
      graphs,
      fc.array(fc.nat(11), { minLength: 1 }),
      fc.scheduler(),
      async (graph, roots, scheduler) => {
        const fetched = (id) => ({
          id: `${id}`,
          source: { namespace: '' },
          item: { registryDependencies: graph[id].map(String) },
        })
        const reach = (from) => {
          const found = new Set(from)
          for (const id of found) graph[id].forEach((next) => found.add(next))
          return found
        }
        const client = { dependency: (_, ref) => scheduler.schedule(Promise.resolve(fetched(ref))) }
        const order = (await scheduler.waitFor(resolveItems(client, roots.map(fetched)))).map(
          ({ id }) => Number(id),
        )

        expect(order.toSorted()).toEqual([...reach(roots)].sort())
        for (const id of order) {
          for (const need of graph[id].filter((each) => !reach([each]).has(id)))
            expect(order.indexOf(need)).toBeLessThan(order.indexOf(id))
        }
      },
    ),
    { ...seeded, numRuns: 200 },
  )
})

test('a path that is let through lands inside the project, and in no forbidden folder', () => {
  const app = folder().sub('app').write({ '.git/HEAD': '', 'src/a': '' })
  symlinkSync('..', app.at('up'))
  symlinkSync('.git', app.at('hidden'))
  symlinkSync('src', app.at('within'))
  const parts = oneOf(
    'src',
    'a',
    '..',
    '.',
    '',
    '.. ',
    '.git',
    '.Git.',
    '.vibe',
    'node_modules',
    'up',
    'hidden',
    'within',
    'C:',
    '\0',
    'é',
  )
  let allowed = 0

  fc.assert(
    fc.property(fc.array(parts, { maxLength: 4 }), oneOf('/', '\\'), (segments, separator) => {
      let path
      try {
        path = cleanItemPath(segments.join(separator))
        refuseUnsafeChanges({ root: app.path, boundary: app.path, files: [{ path }] })
      } catch (error) {
        return void expect(error.code).toBe('unsafe-path')
      }
      allowed++
      expect(realTarget(app.at(path)).startsWith(app.path)).toBe(true)
      expect(realTarget(app.at(path))).not.toMatch(/\/(\.git|\.vibe|node_modules)\b/i)
    }),
    { ...seeded, numRuns: 2000 },
  )
  expect(allowed).toBeGreaterThan(100)
})

test('a JSON edit sets the value, only inserts, and is the same when applied twice', () => {
  fc.assert(
    fc.property(
      layout,
      fc.nat(3),
      fc.subarray(['"a": "}, //"', '"b": [1, 2]']),
      (list, depth, others) => {
        const paths = depth > 2 ? ['"x/*": ["./x/*"]'] : []
        const options = depth > 1 ? [`"paths": ${list('{', paths, '}')}`] : []
        const source = list(
          '{',
          [
            ...(depth > 0 ? [`"compilerOptions": ${list('{', [...others, ...options], '}')}`] : []),
            ...others,
          ],
          '}',
        )
        const errors = []

        const edited = expectMinimalEdit(
          (text) => setJsonValue(text, ['compilerOptions', 'paths', '@/*'], ['./src/*']),
          source,
        )

        expect(
          parse(edited, errors, { allowTrailingComma: true }).compilerOptions.paths['@/*'],
        ).toEqual(['./src/*'])
        expect(errors).toEqual([])
      },
    ),
    seeded,
  )
})

test('a bundler config edit lands, only inserts, and is the same when applied twice', () => {
  const wrappers = oneOf(
    (object) => `export default ${object}`,
    (object) => `export default defineConfig(${object})`,
    (object) => `export default defineConfig(({ mode }) => (${object}))`,
    (object) =>
      `export default defineConfig(async () => {\n  const pick = () => { return 1 }\n  return ${object}\n})`,
    (object) => `const config = ${object} satisfies UserConfig\nexport default config`,
    (object) => `export default mergeConfig(base, defineConfig(${object}))`,
  )
  const headers = oneOf(
    '',
    "import vue from 'vue'\n",
    '// top\nimport vue from "vue"; // why\n',
    "import { fileURLToPath } from 'url'\n",
  )

  fc.assert(
    fc.property(
      layout,
      wrappers,
      headers,
      fc.nat(2),
      fc.nat(4),
      (list, wrap, header, plugins, alias) => {
        const aliases = [
          [],
          [`alias: ${list('{', [], '}')}`],
          [`alias: ${list('{', ["x: './x'"], '}')}`],
          [`alias: ${list('[', ["{ find: 'x', replacement: './x' }"], ']')}`],
        ]
        const members = [
          ...(plugins ? [`plugins: ${list('[', plugins > 1 ? ['vue()'] : [], ']')}`] : []),
          ...(alias ? [`resolve: ${list('{', aliases[alias - 1], '}')}`] : []),
        ]
        const edit = (text) =>
          addToStringList(
            addViteAlias(addTailwindPlugin(text, ['plugins']), '@', './src'),
            ['css'],
            '~/a.css',
          )

        const edited = expectMinimalEdit(edit, header + wrap(list('{', members, '}')))

        const config = valueOfSource(edited)
        expect(aliasesIn(valueAt(config, ['resolve', 'alias']))).toContainEqual({
          name: '@',
          target: '/src',
        })
        expect(stringsOf(valueAt(config, ['css']))).toEqual(['~/a.css'])
        expect(edited.match(/tailwindcss\(\)/g)).toHaveLength(1)
      },
    ),
    seeded,
  )
})

test('a stylesheet edit imports Tailwind and then the tokens, only inserts, and is the same when applied twice', () => {
  const heads = fc.subarray([
    '@charset "utf-8";',
    '/* @import "tailwindcss"; */',
    '@import url("//example.com/a.css");',
    "@import 'tailwindcss';",
    '@import "./mine.css" layer(x);',
  ])
  const tails = oneOf('', 'a{color:red}', ':root {\n\t--primary: red;\n}\n', '@import "./last.css"')

  fc.assert(
    fc.property(
      heads,
      tails,
      oneOf('\n', ' ', '\n\n'),
      oneOf('', 'tw'),
      (head, tail, gap, prefix) => {
        const edited = expectMinimalEdit(
          (css) => ensureTokensImport(ensureTailwind(css, prefix), './tokens.css'),
          [...head, tail].join(gap),
        )
        const facts = readCss(edited)

        expect(facts.imports.map(({ target }) => target).join()).toMatch(
          /^(\/\/example.com\/a.css,)?tailwindcss,\.\/tokens\.css/,
        )
        expect(facts.imports.find(isTailwind).prefix).toBe(prefix)
      },
    ),
    seeded,
  )
})

test('any file is saved again as the bytes that were read', () => {
  const pieces = oneOf(
    [10],
    [13, 10],
    [13],
    [0xef, 0xbb, 0xbf],
    [0xff, 0xfe],
    [0xfe, 0xff],
    [0],
    [65],
    [0xe9],
    [0xc3, 0xa9],
  )

  fc.assert(
    fc.property(fc.array(pieces), (bytes) => {
      const file = Buffer.from(bytes.flat())
      expect(encodeText(decodeText(file))).toEqual(file)
    }),
    { ...seeded, numRuns: 3000 },
  )
})
