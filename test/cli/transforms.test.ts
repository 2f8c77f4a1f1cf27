import { describe, expect, test } from 'vitest'
import { parseDependency } from '../../cli/registry/dependencies'
import { findImports } from '../../cli/transform/imports'
import { toJavaScript } from '../../cli/transform/javascript'
import { hasRelaidLine } from '../../cli/transform/likeness'
import { applyPrefix } from '../../cli/transform/prefix'
import { toRekaUi } from '../../cli/transform/primitives'

test('imports are found in every form, and never in comments, strings or templates', () => {
  const source = `<!-- <script>import 'commented'</script> -->
<script setup lang="ts" generic="T extends Record<string, () => void>">
import 'a'
import type { B } from "b"
export * as c from 'c'
const d = () => import(/* lazy */ 'd')
// import 'no'
const text = "import x from 'no'", list = Array.from('no'), pattern = /from 'no'/
</script>
<template>Copied from 'no'</template>`

  expect(findImports(source, 'A.vue').map(({ specifier }) => specifier)).toEqual([
    'a',
    'b',
    'c',
    'd',
  ])
})

describe('a Tailwind prefix', () => {
  test.each([
    [
      "cn('flex hover:p-2', on && 'm-1', kind === 'plain' ? 'a' : ['b'])",
      "cn('tw:flex tw:hover:p-2', on && 'tw:m-1', kind === 'plain' ? 'tw:a' : ['tw:b'])",
    ],
    [
      "cn({ 'p-2 m-2': a, flex: b, hidden })",
      "cn({ 'tw:p-2 tw:m-2': a, 'tw:flex': b, 'tw:hidden': hidden })",
    ],
    [
      'cn(`p-2 ${on ? "a" : "b"} w-${size}-x m-2`)',
      'cn(`tw:p-2 ${on ? "tw:a" : "tw:b"} tw:w-${size}-x tw:m-2`)',
    ],
    [
      "const base = '-m-1'; const name = 'flex'; cn(base, look({ size: 'sm' }))",
      "const base = 'tw:-m-1'; const name = 'flex'; cn(base, look({ size: 'sm' }))",
    ],
    [
      "cva('vibe-x group', { variants: { size: { sm: 'h-1' } }, compoundVariants: [{ size: 'sm', class: 'h-2' }], defaultVariants: { size: 'sm' } })",
      "cva('vibe-x tw:group', { variants: { size: { sm: 'tw:h-1' } }, compoundVariants: [{ size: 'sm', class: 'tw:h-2' }], defaultVariants: { size: 'sm' } })",
    ],
    [
      'extendTailwindMerge({\n  extend: {},\n})',
      "extendTailwindMerge({\n  prefix: 'tw',\n  extend: {},\n})",
    ],
  ])('in %s', (source, prefixed) => {
    expect(applyPrefix(source, 'a.ts', 'tw')).toBe(prefixed)
    expect(applyPrefix(prefixed, 'a.ts', 'tw')).toBe(prefixed)
  })

  test('in a template', () => {
    const template = (p) =>
      `<template><p class="${p}flex" title="flex" :class="[a === 'flex' && '${p}p-2']" enter-from-class="${p}opacity-0">flex</p></template>`

    expect(applyPrefix(template(''), 'A.vue', 'tw')).toBe(template('tw:'))
  })
})

test('reka-ui gets its package name and prefixes', () => {
  const source =
    "import { A } from 'radix-vue/date'\nconst a = 'w-(--radix-x) [data-radix-vue-item] [data-radix-popper] radix-vue'"

  expect(toRekaUi(source, 'a.ts')).toBe(
    "import { A } from 'reka-ui/date'\nconst a = 'w-(--reka-x) [data-reka-item] [data-reka-popper] radix-vue'",
  )
})

test('a generic component with imported props, a model and casts becomes readable JavaScript', async () => {
  const types =
    'export interface Props<T> {\n  /** The rows. */\n  rows: T[]\n  size?: "sm" | "md"\n}'
  const files = { fileExists: (path) => path === '/types.ts', readFile: () => types }
  const source = `<script setup lang="ts" generic="T extends { id: string }">
import type { Props } from './types'

/** Only a type. */
type Local = string

const props = withDefaults(defineProps<Props<T>>(), { size: 'md' })
const open = defineModel<boolean>('open', { default: false })
const emit = defineEmits<{
  /** A row was picked. */
  pick: [row: T]
}>()

// The reason stays.
const first = (): T => props.rows[0]!
</script>

<template>
  <input @input="emit('pick', ($event.target as HTMLInputElement).value)" />
</template>
`

  expect(await toJavaScript(source, '/List.vue', files)).toBe(`<script setup>
const props = defineProps({
  /** The rows. */
  rows: { type: Array, required: true },
  size: { type: String, default: 'md' },
})
const open = defineModel('open', { type: Boolean, default: false })
const emit = defineEmits([
  /** A row was picked. */
  'pick',
])

// The reason stays.
const first = () => props.rows[0]
</script>

<template>
  <input @input="emit('pick', $event.target.value)" />
</template>
`)
})

test.each([
  ['clsx', false],
  ['@scope/a@>=1 <3 || ^4.0.0-beta.1', false],
  ['a@latest', false],
  ['https://example.com/a.tgz', true],
  ['a@git+ssh://example.com/a.git', true],
  ['git@example.com:a/b.git', true],
  ['user/repo', true],
  ['a@npm:b@1', true],
  ['a@..', true],
])('the dependency %j needs consent: %s', (spec, needsConsent) => {
  expect(parseDependency(spec)).toMatchObject({ needsConsent })
})

test.each([
  ["import a from 'a';import 'b'\nexport * from \"c\"", ['a', 'b', 'c']],
  ["// import 'no'\n/* from 'no' */ import { from } from 'a'", ['a']],
  ["import {\n  a, // from 'no'\n} from 'a'", ['a']],
  ["import a from 'a' with { type: 'json' }\nimport b from 'b'", ['a', 'b']],
  ["export { a }\nimport b from 'b'\nconst c = \"from 'no'\"", ['b']],
])('the imports at the top of %j are %j', (code, specifiers) => {
  const sites = findImports(code, 'a.ts')
  expect(sites.map(({ start, end }) => code.slice(start, end))).toEqual(specifiers)
})

// Guessing a style takes some thirty runs of Prettier, and a plain edit must not set it off.
test.each([
  ["  'flex gap-2',", "  'uppercase flex gap-2',", false],
  ["  'flex gap-2',", "  'flex gap-2 uppercase',", false],
  ["  'flex gap-2',", '\t"flex gap-2"', true],
  ["  'accent': 'flex',", "  accent: 'flex',", true],
  ['run(a => a)', 'run(\n  (a) => a,\n);', true],
])('that %j was laid out anew as %j is %s', (before, after, isRelaid) => {
  expect(hasRelaidLine(before, after)).toBe(isRelaid)
})
