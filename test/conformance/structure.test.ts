import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { parse } from '@vue/compiler-sfc'
import { describe, expect, test } from 'vitest'
import { findClassLists } from '../../cli/transform/class-lists'
import { scriptSpans } from '../../cli/transform/scripts'
import { builtIn } from '../cli/support'
import { repo } from '../support/shell'

const items = builtIn('registry').items.map(({ name }) => builtIn(name))
const folders = readdirSync(join(repo, 'registry')).flatMap((kind) =>
  readdirSync(join(repo, 'registry', kind)).map((name) => join(repo, 'registry', kind, name)),
)
const repeated = (names) => names.filter((name, at) => names.indexOf(name) !== at)

test('every folder is in registry.json', () => {
  expect(folders.map((folder) => basename(folder)).sort()).toEqual(
    items.map(({ name }) => name).sort(),
  )
})

test('names that land side by side, or that Nuxt auto-imports, are unique', () => {
  const paths = items.flatMap(({ files }) => files.map(({ path }) => path))
  const otherNames = items.flatMap(({ meta }) => meta.vibe.aliases ?? [])

  expect(
    repeated(
      paths
        .filter((path) => path.endsWith('.vue') || dirname(path) === '.')
        .map((path) => basename(path)),
    ),
  ).toEqual([])
  expect(repeated([...items.map(({ name }) => name), ...otherNames])).toEqual([])
})

test('no item needs itself, however indirectly', () => {
  const needsOf = new Map(items.map((item) => [`@vibe/${item.name}`, item.registryDependencies]))
  const circular = [...needsOf].filter(([name, direct]) => {
    const reached = new Set(direct)
    for (const each of reached) needsOf.get(each).forEach((need) => reached.add(need))
    return reached.has(name)
  })

  expect(circular).toEqual([])
})

test('a badge needs no package beyond the three for classes', () => {
  const needed = ['badge', ...builtIn('badge').registryDependencies.map((ref) => basename(ref))]

  expect(
    needed
      .flatMap((name) => builtIn(name).dependencies)
      .map((spec) => spec.split('@')[0])
      .sort(),
  ).toEqual(['class-variance-authority', 'clsx', 'tailwind-merge'])
})

describe.each(items)('$name', ({ name, description, files, meta: { vibe } }) => {
  test('is documented, down to each prop, event and slot', () => {
    const members = vibe.api.components.flatMap((component) =>
      [...component.props, ...component.events, ...component.slots].map((member) => ({
        ...member,
        name: `${component.name}.${member.name}`,
      })),
    )

    expect([description, vibe.readme]).toEqual([
      expect.stringMatching(/\w.*\.$/),
      expect.stringMatching(/^[^#]/),
    ])
    expect(members.filter((member) => !member.description).map((member) => member.name)).toEqual([])
  })

  test('has behaviour tests', () => {
    const folder = folders.find((each) => basename(each) === name)

    // The presets share one suite.
    const presetSuite = readFileSync(join(repo, 'test/components/themes.browser.test.ts'), 'utf8')
    const isPreset = vibe.tokens !== undefined && presetSuite.includes(`/${name}'`)

    expect(isPreset || existsSync(join(folder, `${name}.test.ts`))).toBe(true)
  })

  test('has classes that mirror, and that mean the same in every app', () => {
    const classes = files.flatMap(({ path, content }) =>
      findClassLists(content, path).flatMap(({ start, end }) =>
        content.slice(start, end).split(/\s+/),
      ),
    )
    const physical = /(^|:)-?(p[lr]|m[lr]|border-[lr]|rounded-[tb]?[lr]|text-(left|right))(-|$)/

    expect(
      classes.filter((each) => physical.test(each) || /(^|:)dark:|var\(--color-/.test(each)),
    ).toEqual([])
  })

  test("has scripts where Vue's parser finds them, and nothing global", () => {
    for (const { path, content } of files) {
      expect(content, path).not.toMatch(/declare (global|module)/)
      if (!path.endsWith('.vue')) continue
      const { script, scriptSetup } = parse(content).descriptor
      const spans = [script, scriptSetup]
        .filter(Boolean)
        .map(({ loc }) => ({ start: loc.start.offset, end: loc.end.offset }))
      expect(scriptSpans(content, path)).toEqual(spans.sort((a, b) => a.start - b.start))
    }
  })
})
