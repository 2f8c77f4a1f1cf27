import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { builtIn } from '../cli/support'
import { repo } from '../support/shell'
import { readExceptions, unexcused } from './contract-exceptions'
import { createRules } from './contract-rules'
import { readItem } from './contract-source'

const exceptions = readExceptions(readFileSync(join(repo, 'docs/adding-items.md'), 'utf8'))
const built = builtIn('registry').items.map(({ name }) => builtIn(name))
const catalogue = built.map(readItem)
const rules = createRules(catalogue)

const faultsOf = (item, chosen = Object.values(rules)) =>
  unexcused(
    exceptions,
    item.name,
    chosen.flatMap((rule) => rule(item)),
  )

test.for(catalogue)('$name keeps the contract', (item) => {
  expect(faultsOf(item)).toEqual([])
})

test('every exception is of an item that still has the spelling', () => {
  const stale = exceptions.flatMap(({ items, spellings }) =>
    items.filter((name) => {
      const item = built.find((each) => each.name === name)
      const text = JSON.stringify([item?.files, item?.meta.vibe.api])
      return !spellings.some((each) => text.includes(each))
    }),
  )
  expect(stale).toEqual([])
})

/** Tabs, with one more script, or with further props or slots on `VibeTabs`. */
function tabsWith({ script = '', props = [], slots = [] }) {
  const item = structuredClone(builtIn('tabs'))
  item.files.push({ path: 'tabs/planted.ts', content: script })
  item.meta.vibe.api.components[0].props.push(...props)
  item.meta.vibe.api.components[0].slots.push(...slots)
  return readItem(item)
}

const prop = (name, type, more) => ({ props: [{ name, type, ...more }] })

const planted = [
  ['tones', prop('variant', 'string', { values: ['error-subtle'] })],
  ['sizes', prop('size', 'string', { values: ['huge'] })],
  ['sizes', prop('size', 'string', { values: ['sm'], default: "'sm'" })],
  ['lists', prop('tabs', 'TabsEntry[] | null')],
  ['nulls', prop('items', 'readonly TabsEntry[]')],
  ['entries', prop('items', '{ children: string[] }[] | null')],
  ['entries', prop('items', 'StepperEntry[] | null')],
  ['slots', { slots: [{ name: 'prefix' }] }],
  ['icons', { script: 'interface Entry { icon?: Component }' }],
  ['icons', { script: "import { VibeIcon } from '@/components/vibe/icon'" }],
  ['controls', prop('name', 'string')],
  ['mechanisms', { script: "import { inject as take } from 'vue'" }],
  ['mechanisms', { script: "import { provide } from 'vue'" }],
  ['mechanisms', { script: "console.warn('Oh')" }],
  ['mechanisms', { script: 'new ResizeObserver(read)' }],
  ['mechanisms', { script: "text.normalize('NFD')" }],
  ['selectors', { script: "root.closest('div, .vibe-tabs')" }],
  ['selectors', { script: 'root.closest(`${tag} .vibe-tabs`)' }],
  ['selectors', { script: "root.classList.contains('vibe-tabs')" }],
  ['enums', prop('side', 'string', { values: ['top'] })],
]

test.for(planted)('the rule on %s catches %j', ([rule, change]) => {
  expect(faultsOf(tabsWith({}), [rules[rule]])).toEqual([])
  expect(faultsOf(tabsWith(change), [rules[rule]])).not.toEqual([])
})

test('every rule has a planted fault', () => {
  expect([...new Set(planted.map(([rule]) => rule))]).toEqual(Object.keys(rules))
})
