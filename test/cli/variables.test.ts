import { readFileSync } from 'node:fs'
import { parse } from 'dotenv'
import { expand } from 'dotenv-expand'
import fc from 'fast-check'
import { loadEnv } from 'vite'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { planVariables } from '../../cli/plan/needs/variables'
import { noFindings } from '../../cli/plan/plan'
import { Draft } from '../../cli/project/draft'
import { encodeText } from '../../cli/project/text-file'
import { readVariable } from '../../cli/project/variables'
import { folder, item, ok, readyApp, registryServer } from './support'

const seeded = { seed: 2026, numRuns: 500 }
const oneOf = fc.constantFrom
const read = (app, name) => readVariable(new Draft(app.path), name)

/** Plans an item's variables, and saves the result. */
function add(app, envVars) {
  const [draft, findings] = [new Draft(app.path), noFindings()]
  planVariables({ draft }, findings, { id: 'a', item: { envVars } })
  for (const { path, after, format } of draft.changes())
    app.write({ [path]: encodeText({ text: after, format }) })
  return findings
}

/** What Vite 8 finds, and what earlier versions did, which parsed with dotenv. */
function asViteReads(app, mode = 'development') {
  const texts = ['.env', '.env.local', `.env.${mode}`, `.env.${mode}.local`]
    .filter((file) => app.has(file))
    .map((file) => readFileSync(app.at(file)))
  const parsed = Object.assign({}, ...texts.map((text) => parse(text)))
  return [loadEnv(mode, app.path, 'V_'), expand({ parsed, processEnv: {} }).parsed]
}

const untidy = {
  'below a line of spaces': 'V_A=1\n   \nV_TOKEN=real\n',
  'below a tab': '\t\nV_TOKEN=real\n',
  'below a line with no sign': 'keys\nV_TOKEN=real\n',
  'below an indented comment': 'V_A=1\n  # note\nV_TOKEN=real\n',
  'below an open quote': 'V_A="open\nV_TOKEN=real\n',
  'exported': 'export  V_TOKEN=real\n',
  'padded': '\tV_TOKEN = real  # note\n',
  'after a colon': 'V_TOKEN: real\n',
  'with CRLF and a mark': '\uFEFFV_TOKEN="real"\r\n\r\n',
  'with CR alone': 'V_A=1\rV_TOKEN=real\r',
  'with no final newline': "V_A=1\nV_TOKEN='real'",
  'in UTF-16': Buffer.from('\uFEFFV_TOKEN=real\r\n', 'utf16le'),
  'from another': 'V_A=re\nV_TOKEN=${V_A}${V_UNSET:-al}\n',
}

test.each(Object.entries(untidy))('a variable %s is read, and never shadowed', (_, text) => {
  for (const file of ['.env', '.env.local']) {
    const app = folder({ [file]: text })
    const before = app.snapshot()

    expect(read(app, 'V_TOKEN')).toBe('real')
    expect(add(app, { V_TOKEN: 'example' }).warnings).toEqual([])
    expect(app.snapshot()).toEqual(before)
  }
})

test("the CLI sends the user's token, and keeps it", async () => {
  const server = await registryServer([item('a', undefined, { envVars: { TOKEN: 'example' } })])
  const registries = { '@co': { url: server.template, headers: { 'X-Token': '${TOKEN}' } } }
  const text = 'A=real\n   \nTOKEN=$A\n'
  const app = (await readyApp('', { registries })).write({ '.env.local': text })

  await ok(app, 'add @co/a')

  expect(server.requests[0].headers['x-token']).toBe('real')
  expect(app.read('.env.local')).toBe(text)
})

describe('reading', () => {
  test('the environment beats .env.local, which beats .env, in references too', () => {
    onTestFinished(() => vi.unstubAllEnvs())
    vi.stubEnv('V_A', 'outer')
    const app = folder({ '.env': 'V_B=low\nV_C=$V_A-$V_B\n', '.env.local': 'V_A=a\nV_B=high\n' })

    expect(['V_A', 'V_B', 'V_C', 'constructor'].map((name) => read(app, name))).toEqual([
      'outer',
      'high',
      'outer-high',
      undefined,
    ])
  })

  test('a folder called .env is passed over', () => {
    const app = folder({ '.env/bin/python': '' })
    add(app, { V_A: '1' })

    expect(read(app, 'V_A')).toBe('1')
  })

  test('a circle of references is refused', () => {
    const app = folder({ '.env': 'V_A=z$V_B\nV_B=x$V_C\nV_C=y$V_B\n' })

    expect(() => read(app, 'V_A')).toThrow(/in a circle/)
  })

  // Only lines that Node's parser reads rightly in every version, since Vite 8 relies on it.
  test("agrees with Vite's loadEnv", () => {
    const names = ['V_B', 'V_C', 'V_A', 'V_D']
    const assignment = fc.nat(3).chain((index) => {
      const references = names
        .slice(0, index)
        .flatMap((name) => [`\${${name}}`, `$${name}/`, `\${${name}:-x}`, `\${${name}:+y}`])
      // Vite expands an escaped sign after all, if a later key refers to its value.
      const escapes = index === 3 ? ['\\$d'] : []
      const parts = fc.array(oneOf('a', 'é', '=', 'b c', '://', ...escapes, ...references))
      return fc
        .tuple(oneOf('', 'export '), oneOf('', '"', "'", '`'), parts, oneOf('', ' # note'))
        .map(
          ([start, quote, value, end]) =>
            `${start}${names[index]}=${quote}v${value.join('')}${quote}${end}`,
        )
    })
    const file = fc
      .tuple(
        fc.array(fc.oneof(assignment, oneOf('', '# note', 'V_D="one\\ntwo"'))),
        oneOf('\n', '\r\n'),
      )
      .map(([lines, end]) => lines.map((line) => line + end).join(''))
    const app = folder()

    fc.assert(
      fc.property(file, file, (low, high) => {
        app.write({ '.env': low, '.env.local': high })
        const wanted = loadEnv('development', app.path, 'V_')
        expect(names.map((name) => read(app, name))).toEqual(names.map((name) => wanted[name]))
      }),
      seeded,
    )
  })
})

describe('writing', () => {
  test.each(['.env.development', '.env.production.local', '.env.staging'])(
    'a variable in %s gets a note and no second value',
    (file) => {
      const app = folder({ [file]: 'V_TOKEN=real\n' })

      expect(add(app, { V_TOKEN: 'example' }).notes).toEqual([expect.stringContaining(file)])
      expect(app.has('.env.local')).toBe(false)
    },
  )

  test('a variable that an open quote swallows is still not shadowed', () => {
    const app = folder({ '.env': 'V_A="open\nV_TOKEN=real\nV_B=shut"\n' })
    add(app, { V_TOKEN: 'example' })

    expect(app.has('.env.local')).toBe(false)
  })

  test('an example, a comment or a longer name does not count as set', () => {
    const app = folder({ '.env.example': 'V_A=x\n', '.env': '# V_A=x\nV_AB=x\n' })
    add(app, { V_A: '1', toString: '2' })

    expect(app.read('.env.local')).toBe('V_A=1\ntoString=2\n')
  })

  test.each([
    ['V_A=1', 'x', 'V_A=1\nV_NEW=x\n'],
    ['V_A=1\r\n', 'x', 'V_A=1\r\nV_NEW=x\r\n'],
    ['', '', 'V_NEW=\n'],
    ['', '#fff', "V_NEW='#fff'\n"],
    ['', "it's #1", 'V_NEW="it\'s #1"\n'],
    ['', 'one\ntwo', 'V_NEW="one\\ntwo"\n'],
    ['V_A=secret\n', '${V_A}', 'V_A=secret\nV_NEW=\\${V_A}\n'],
    ["V_A='open\n", '#fff', 'V_A=\'open\nV_NEW="#fff"\n'],
  ])('after %j, %j reads back', (text, value, written) => {
    const app = folder({ '.env.local': text })
    add(app, { V_NEW: value })

    expect(app.read('.env.local')).toBe(written)
    expect(asViteReads(app).map(({ V_NEW }) => V_NEW)).toEqual([value, value])
  })

  test.each([
    [{ '.env': 'V_URL=${V_NEW:-localhost}\n' }, { V_NEW: 'x' }, /change a value in \.env that/],
    [{ '.env.local': Buffer.from('\uFEFFV_A=1\n', 'utf16le') }, { V_NEW: 'x' }, /not UTF-8/],
    [{}, { V_NEW: 'a\x1b[2J' }, /cannot be written safely/],
    [{}, { 'A=1\nV_NEW': 'x' }, /cannot be written safely/],
    [{}, { V_NEW: '\'"`#' }, /cannot be written safely/],
  ])('with %j, %j is left out with a warning', (files, envVars, warning) => {
    const app = folder(files)
    const before = app.snapshot()

    expect(add(app, envVars).warnings).toEqual([expect.stringMatching(warning)])
    expect(app.snapshot()).toEqual(before)
  })

  test("any value reads back in Vite, and none of the user's changes", () => {
    const line = oneOf(
      ...['V_A=1', 'export V_B="two"', "V_C='open", 'V_D="open', 'V_E=', 'V_F=$V_A', 'V_G=`a\nb`'],
      ...['', '  ', '# note', " # it's", 'stray'],
    )
    const file = fc
      .tuple(
        oneOf('', '\uFEFF'),
        fc.array(line, { maxLength: 4 }),
        oneOf('\n', '\r\n'),
        fc.boolean(),
      )
      .map(([mark, lines, end, isEnded]) => mark + lines.join(end) + (isEnded ? end : ''))
    const value = fc
      .array(oneOf(...'aé #=$"\'`\n\t\\{}', '$V_A', '\\n'), { maxLength: 5 })
      .map((parts) => parts.join(''))
    const app = folder()

    fc.assert(
      fc.property(file, file, file, value, (low, high, ofMode, V_NEW) => {
        app.write({ '.env': low, '.env.local': high, '.env.development': ofMode })
        const before = asViteReads(app)

        if (add(app, { V_NEW }).warnings.length > 0) {
          // Only a byte-order mark, or a value that no quotes can hold, may stand in the way.
          expect(high.startsWith('\uFEFF') || /['"`\\]/.test(V_NEW)).toBe(true)
          expect(app.read('.env.local')).toBe(high)
          return
        }
        expect(asViteReads(app)).toMatchObject(before.map((each) => ({ ...each, V_NEW })))
        expect(read(app, 'V_NEW')).toBe(V_NEW)
      }),
      seeded,
    )
  })
})
