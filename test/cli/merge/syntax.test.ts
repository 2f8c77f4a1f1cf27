import { describe, expect, test } from 'vitest'
import { mergeFile } from '../../../cli/plan/tracking/merge-file'
import { conflictsIn, joinSegments, takeSide } from '../../../cli/transform/merge/segments'
import { mustParse, noFormatter } from './support'

const lines = (...each) => `${each.join('\n')}\n`
const template = (...each) => lines('<template>', ...each.map((line) => `  ${line}`), '</template>')
const script = (...each) => lines('<script setup lang="ts">', ...each, '</script>')
const pathOf = (text) => (text.startsWith('<') ? 'A.vue' : /^[.@:]/.test(text) ? 'a.css' : 'a.ts')

const merged = (base, local, upstream) =>
  mergeFile({ base, local, upstream }, pathOf(base), '', noFormatter)

function merges(name, base, local, upstream, expected) {
  test(name, async () => expect(joinSegments(await merged(base, local, upstream))).toBe(expected))
}

/** `hunks` are the two sides of each conflict. */
function conflicts(name, base, local, upstream, ...hunks) {
  test(name, async () => {
    const segments = await merged(base, local, upstream)
    expect(conflictsIn(segments).map((each) => [each.local, each.upstream])).toEqual(hunks)
    for (const side of ['local', 'upstream']) mustParse(takeSide(segments, side), pathOf(base))
  })
}

describe('imports and exports are sets', () => {
  merges(
    'a module that each side imports once is imported once',
    lines("import { a } from 'x'", "import m from 'm'", "import n from 'n'", '', 'a(m, n)'),
    lines("import { a, b } from 'x'", "import m from 'm'", "import n from 'n'", '', 'a(m, n, b)'),
    lines("import m from 'm'", "import n from 'n'", "import { c } from 'x'", '', 'c(m, n)'),
    lines("import { b, c } from 'x'", "import m from 'm'", "import n from 'n'", '', 'c(m, n, b)'),
  )
  merges(
    'each side adds a name',
    lines("import { b } from 'x'", 'b()'),
    lines("import { b, c } from 'x'", 'b(c)'),
    lines("import { a, b } from 'x'", 'a()', 'b()'),
    lines("import { a, b, c } from 'x'", 'a()', 'b(c)'),
  )
  merges(
    'both add the same import, on different lines',
    lines("import a from 'a'", "import b from 'b'", "import c from 'c'", '', 'a(b, c)'),
    lines(
      "import n from 'n'",
      "import a from 'a'",
      "import b from 'b'",
      "import c from 'c'",
      '',
      'a(b, c)',
    ),
    lines(
      "import a from 'a'",
      "import b from 'b'",
      "import c from 'c'",
      "import n from 'n'",
      '',
      'a(b, c)',
    ),
    lines(
      "import n from 'n'",
      "import a from 'a'",
      "import b from 'b'",
      "import c from 'c'",
      '',
      'a(b, c)',
    ),
  )
  merges(
    'upstream drops an import that the user has begun to use',
    lines("import { a, b } from 'x'", '', 'a(b)', '', 'done()'),
    lines("import { a, b } from 'x'", '', 'a(b)', '', 'done(b)'),
    lines("import { a } from 'x'", '', 'a()', '', 'done()'),
    lines("import { a, b } from 'x'", '', 'a()', '', 'done(b)'),
  )
  merges(
    'the user drops an import that upstream has begun to use',
    lines("import a from 'a'", "import b from 'b'", '', 'a(b)', '', 'done()'),
    lines("import a from 'a'", '', 'a()', '', 'done()'),
    lines("import a from 'a'", "import b from 'b'", '', 'a(b)', '', 'done(b)'),
    lines("import a from 'a'", "import b from 'b'", '', 'a()', '', 'done(b)'),
  )
  merges(
    'each side removes one of two uses',
    lines("import { a, b } from 'x'", '', 'a(b)', '', 'done(b)'),
    lines("import { a, b } from 'x'", '', 'a()', '', 'done(b)'),
    lines("import { a, b } from 'x'", '', 'a(b)', '', 'done()'),
    lines("import { a } from 'x'", '', 'a()', '', 'done()'),
  )
  merges(
    'what the user leaves to auto-imports stays so, and a new name is imported',
    script("import { ref } from 'vue'", '', 'const a = ref()'),
    script('const a = ref()'),
    script("import { ref, watch } from 'vue'", '', 'const a = ref()', 'watch(a, log)'),
    script("import { watch } from 'vue'", '', 'const a = ref()', 'watch(a, log)'),
  )
  merges(
    'an import that upstream had forgotten arrives',
    script("import { a } from 'x'", '', 'const b = ref(a)'),
    script("import { a, m } from 'x'", '', 'const b = ref(a, m)'),
    script("import { ref } from 'vue'", "import { a } from 'x'", '', 'const b = ref(a)'),
    script("import { ref } from 'vue'", "import { a, m } from 'x'", '', 'const b = ref(a, m)'),
  )
  merges(
    'a package that the user renamed is renamed in new imports too',
    lines("import { A } from 'old'", '', 'use(A)'),
    lines("import { A } from 'new'", '', 'use(A)'),
    lines("import type { P } from 'old'", "import { A, B } from 'old'", '', 'use<P>(A, B)'),
    lines("import type { P } from 'new'", "import { A, B } from 'new'", '', 'use<P>(A, B)'),
  )
  merges(
    "a package that upstream renamed takes the user's names along",
    lines("import { A } from 'old'", '', 'use(A)'),
    lines("import { A, Mine } from 'old'", '', 'use(A, Mine)'),
    lines("import { A } from 'new'", '', 'use(A)'),
    lines("import { A, Mine } from 'new'", '', 'use(A, Mine)'),
  )
  merges(
    'a type that one side has begun to call is imported as a value',
    lines("import { A } from 'x'", '', 'let a: A', '', 'done()'),
    lines("import type { A } from 'x'", '', 'let a: A', '', 'done()'),
    lines("import { A } from 'x'", '', 'let a: A', '', 'done(new A())'),
    lines("import { A } from 'x'", '', 'let a: A', '', 'done(new A())'),
  )
  merges(
    'comments between the braces stay',
    lines('import {', '  a,', '  b,', "} from 'x'", 'use(a, b)'),
    lines('import {', '  a, // mine', '  b,', '  m,', "} from 'x'", 'use(a, b)'),
    lines("import { a, c } from 'x'", 'use(a, c)'),
    lines('import {', '  a, // mine', '  c,', '  m,', "} from 'x'", 'use(a, c)'),
  )
  merges(
    'each side exports something at the end',
    lines("export { default as A } from './A.vue'", "export { a } from './a'"),
    lines(
      "export { default as A } from './A.vue'",
      "export { a, m } from './a'",
      "export * from './mine'",
    ),
    lines(
      "export { default as A } from './A.vue'",
      "export { a, b } from './a'",
      "export * from './b'",
    ),
    lines(
      "export { default as A } from './A.vue'",
      "export { a, b, m } from './a'",
      "export * from './mine'",
      "export * from './b'",
    ),
  )
  conflicts(
    'both point one name at another module',
    lines("import { a } from 'x'", 'a()'),
    lines("import { a } from 'mine'", 'a()'),
    lines("import { a } from 'theirs'", 'a()'),
    ["import { a } from 'mine'\n", "import { a } from 'theirs'\n"],
  )
})

describe('entries merge by name', () => {
  merges(
    'a doc comment joins the plain one that the other side put above an entry',
    lines('start()', 'const a = 1'),
    lines('start()', '// eslint-disable-next-line', 'const a = 1'),
    lines('start()', '/** In pixels. */', 'const a = 2'),
    lines('start()', '/** In pixels. */', '// eslint-disable-next-line', 'const a = 2'),
  )
  merges(
    'props, with their comments',
    lines('interface P {', '  a: 1', '}'),
    lines('interface P {', '  a: 1', '  /** Mine. */', '  m: 1', '}'),
    lines('interface P {', '  a: 1', '  /** Theirs. */', '  t: 1', '}'),
    lines('interface P {', '  a: 1', '  /** Mine. */', '  m: 1', '  /** Theirs. */', '  t: 1', '}'),
  )
  merges(
    "keys, in the user's quotes, indentation and commas",
    lines('const o = {', "  a: 'a',", '}'),
    lines('const o = {', '\ta: "a",', '\tm: "m" // mine', '};'),
    lines('const o = {', "  a: 'a',", '  t: {', "    u: 'u',", '  },', '}', "say('x')"),
    lines(
      'const o = {',
      '\ta: "a",',
      '\tm: "m", // mine',
      '\tt: {',
      '\t\tu: "u",',
      '\t}',
      '};',
      'say("x");',
    ),
  )
  merges(
    "keys in a decorator's argument",
    script('@Component({ a: 1 })', 'class A {}'),
    script('@Component({ a: 1, m: 1 })', 'class A {}'),
    script('@Component({ a: 1, t: 1 })', 'class A {}'),
    script('@Component({ a: 1, m: 1, t: 1 })', 'class A {}'),
  )
  merges(
    'members of a union, and of one that both sides began',
    lines("type A = 'a' | 'b'", "type B = 'a'"),
    lines("type A = 'a' | 'b' | 'm'", "type B = 'a' | 'm'"),
    lines("type A = 'b' | 't'", "type B = 'a' | 't'"),
    lines("type A = 'b' | 'm' | 't'", "type B = 'a' | 'm' | 't'"),
  )
  merges(
    'a rest element stays last',
    lines('const { a } = o'),
    lines('const { a, ...rest } = o'),
    lines('const { a, t } = o'),
    lines('const { a, t, ...rest } = o'),
  )
  merges(
    'a bare parameter gains its brackets',
    lines('run(a => go(a))'),
    lines('run(a => go(a, 1))'),
    lines('run((a, b) => b && go(a))'),
    lines('run((a, b) => b && go(a, 1))'),
  )
  merges(
    'both add the same attribute, on different lines',
    template('<p', '  a', '  b', '  c', '/>'),
    template('<p', '  n="1"', '  a', '  b', '  c', '/>'),
    template('<p', '  a', '  b', '  c', '  n="1"', '/>'),
    template('<p', '  n="1"', '  a', '  b', '  c', '/>'),
  )
  merges(
    'both add a class attribute',
    template('<p a />'),
    template('<p a class="mine" />'),
    template('<p class="theirs" a />'),
    template('<p a class="theirs mine" />'),
  )
  merges(
    'both begin to declare options',
    script('go()'),
    script("defineOptions({ name: 'A' })", 'go()'),
    script('defineOptions({ inheritAttrs: false })', 'go()'),
    script("defineOptions({ name: 'A', inheritAttrs: false })", 'go()'),
  )
  merges(
    'declarations and rules of a stylesheet',
    lines('.a { color: red }'),
    lines('.a { color: blue; margin: 0 }', '.mine { top: 0 }'),
    lines('.a { color: red; padding: 0 }', '.theirs { top: 0 }'),
    lines('.a { color: blue; margin: 0; padding: 0 }', '.mine { top: 0 }', '.theirs { top: 0 }'),
  )
  conflicts(
    'both add one name with different values',
    lines('const o = {', '  a: 1,', '  b: 1,', '  c: 1,', '}'),
    lines('const o = {', '  n: 1,', '  a: 1,', '  b: 1,', '  c: 1,', '}'),
    lines('const o = {', '  a: 1,', '  b: 1,', '  c: 1,', '  n: 2,', '}'),
    ['  n: 1,\n', '  n: 2,\n'],
  )
  conflicts(
    'both add an argument, which is known only by its place',
    lines('go(a)'),
    lines('go(a, mine)'),
    lines('go(theirs, a)'),
    ['go(a, mine)\n', 'go(theirs, a)\n'],
  )
})

describe('a directive with other modifiers is the same directive', () => {
  test.each([
    ['@click="go"', '@click.stop="go"', '@click.prevent="go"'],
    ['@keydown.enter="go"', '@keydown.space="go"', 'v-on:keydown.enter.exact="go"'],
    ['v-model="a"', 'v-model.trim="a"', 'v-model.lazy="a"'],
    ['', 'v-model.trim="a"', 'v-model="b"'],
  ])('%s, as %s and as %s, is a conflict', async (...attributes) => {
    const [base, local, upstream] = attributes.map((each) => template(`<input ${each} />`))
    expect(conflictsIn(await merged(base, local, upstream))).toMatchObject([
      { local: `  <input ${attributes[1]} />\n`, upstream: `  <input ${attributes[2]} />\n` },
    ])
  })
  merges(
    'one side changes the modifiers, and the other the handler',
    template('<input @keydown.up="less" @keydown.down="more" />'),
    template('<input @keydown.up.stop="less" @keydown.down.stop="more" />'),
    template('<input @keydown.up="less(1)" @keydown.down="more(1)" />'),
    template('<input @keydown.up.stop="less(1)" @keydown.down.stop="more(1)" />'),
  )
  merges(
    'each side adds a listener for another key',
    template('<input @keydown.up="less" />'),
    template('<input @keydown.up="less" @keydown.esc="close" />'),
    template('<input @keydown.up="less" @keydown.down="more" />'),
    template('<input @keydown.up="less" @keydown.esc="close" @keydown.down="more" />'),
  )
  merges(
    'v-show in place of v-if takes the new condition',
    template('<p v-if="a" />'),
    template('<p v-show="a" />'),
    template('<p v-if="a && b" />'),
    template('<p v-show="a && b" />'),
  )
})

describe('what has moved is the same thing', () => {
  merges(
    'an element that has lost its attributes and gained a sibling',
    template('<div :class="cn(a, b, c, d, e, f)" :id="g"><slot /></div>'),
    template('<hr />', '<div><slot /></div>'),
    template('<div :class="cn(a, b, c, d, e, f)" :id="g"><slot /><b /></div>'),
    template('<hr />', '<div><slot /><b /></div>'),
  )
  merges(
    'the user wraps the root element',
    template('<button a>', '  <slot />', '</button>'),
    template('<div>', '  <button a>', '    <slot />', '  </button>', '</div>'),
    template('<button a b>', '  <Icon />', '  <slot />', '</button>'),
    template('<div>', '  <button a b>', '    <Icon />', '    <slot />', '  </button>', '</div>'),
  )
  merges(
    'upstream wraps what the user edited',
    template('<p a>', '  <slot />', '</p>'),
    template('<p a mine>', '  <slot />', '  <!-- mine -->', '</p>'),
    template('<Portal>', '  <p a>', '    <slot />', '  </p>', '</Portal>'),
    template(
      '<Portal>',
      '  <p a mine>',
      '    <slot />',
      '    <!-- mine -->',
      '  </p>',
      '</Portal>',
    ),
  )
  merges(
    'the user unwraps what upstream edited',
    template('<Portal>', '  <p a />', '</Portal>'),
    template('<p a />'),
    template('<Portal>', '  <p a b />', '</Portal>'),
    template('<p a b />'),
  )
  merges(
    'both add the same wrapper',
    template('<p a />'),
    template('<div mine>', '  <p a m />', '</div>'),
    template('<div theirs>', '  <p t a />', '</div>'),
    template('<div mine theirs>', '  <p t a m />', '</div>'),
  )
  merges(
    'a new child follows its neighbours into a wrapper',
    template('<div>', '  <A a />', '  <B b />', '</div>'),
    template('<div>', '  <span>', '    <A a />', '    <B b />', '  </span>', '</div>'),
    template('<div>', '  <A a />', '  <New />', '  <B b t />', '</div>'),
    template(
      '<div>',
      '  <span>',
      '    <A a />',
      '    <New />',
      '    <B b t />',
      '  </span>',
      '</div>',
    ),
  )
  merges(
    'the user puts the template above the script',
    script('const a = 1') + '\n' + template('<p :a />'),
    template('<p :a />') + '\n' + script('const a = 1'),
    script('const a = 2') + '\n' + template('<p :a b />') + '\n<style>\n.a {}\n</style>\n',
    template('<p :a b />') + '\n' + script('const a = 2') + '\n<style>\n.a {}\n</style>\n',
  )
  merges(
    'classes that the user has put in `cn`',
    template(`<p class="flex px-2" />`),
    template(`<p :class="cn('flex px-2', mine)" />`),
    template(`<p class="flex px-3 [&_[a='b']]:grow" />`),
    template(`<p :class="cn('flex px-3 [&_[a=\\'b\\']]:grow', mine)" />`),
  )
  merges(
    'classes that upstream has split into several strings',
    lines("cn('flex gap-1 px-2 py-1 border')"),
    lines("cn('flex gap-1 px-2 py-4')"),
    lines("cn('flex gap-1 px-2', 'py-1 border grow')"),
    lines("cn('flex gap-1 px-2 py-4', 'grow')"),
  )
  merges(
    'classes that the user has handed to another library',
    lines("const a = cva('flex gap-1 px-2 py-1', { variants: { sm: 'h-4' } })"),
    lines("const a = tv({ base: 'flex gap-1 px-2 py-1 mt-2', variants: { sm: 'h-4' } })"),
    lines("const a = cva('flex gap-2 px-2 py-1', { variants: { sm: 'h-4' } })"),
    lines("const a = tv({ base: 'flex gap-2 px-2 py-1 mt-2', variants: { sm: 'h-4' } })"),
  )
  merges(
    'props that the user has given a name',
    script('defineProps<{', '  a: 1', '  b: 1', '}>()'),
    script('interface Props {', '  a: 1', '  b: 1', '}', 'defineProps<Props>()'),
    script('defineProps<{', '  a: 1', '  b: 1', '  c: 1', '}>()'),
    script('interface Props {', '  a: 1', '  b: 1', '  c: 1', '}', 'defineProps<Props>()'),
  )
  merges(
    'a changed tag, and a tag that must now be closed',
    template('<div a />'),
    template('<Card a />'),
    template('<div a b>', '  <slot />', '</div>'),
    template('<Card a b>', '  <slot />', '</Card>'),
  )
  merges(
    'preformatted text is not indented with its wrapper',
    template('<pre a>x\ny</pre>'),
    template('<div>', '  <pre a>x\ny</pre>', '</div>'),
    template('<pre a>x\ny\nz</pre>'),
    template('<div>', '  <pre a>x\ny\nz</pre>', '</div>'),
  )
  conflicts(
    'upstream removes what the user wrapped',
    template('<div>', '  <Icon a />', '  <slot />', '</div>'),
    template('<div>', '  <i><Icon a /></i>', '  <slot />', '</div>'),
    template('<div>', '  <slot />', '</div>'),
    ['    <i><Icon a /></i>\n', ''],
  )
})

describe('every result is checked', () => {
  conflicts(
    "a prop's bare name is defined in the template, and not in the script",
    script('const { a } = defineProps<{ a: 1 }>()', '', 'log(a)', '', 'done()'),
    script('const { a } = defineProps<{ a: 1 }>()', '', 'log(a)', '', 'done(a)'),
    script('const props = defineProps<{ a: 1 }>()', '', 'log(props.a)', '', 'done()'),
    [
      lines('const { a } = defineProps<{ a: 1 }>()'),
      lines('const props = defineProps<{ a: 1 }>()'),
    ],
    ['log(a)\n', 'log(props.a)\n'],
    ['done(a)\n', 'done()\n'],
  )
  const [gap, far] = [
    ['', 'one()', 'two()', ''],
    ['', 'one()', 'two()'],
  ]
  conflicts(
    'a name that upstream removed and the user has begun to use',
    lines('start()', 'const a = 1', ...far),
    lines('start()', 'const a = 1', ...gap, 'use(a)'),
    lines('start()', ...far),
    ['const a = 1\n', ''],
    ['\nuse(a)\n', ''],
  )
  conflicts(
    'a name that both declare, in different ways',
    lines('start()', ...far),
    lines('const { n } = mine', 'start()', ...far),
    lines('start()', ...far, 'const n = 1'),
    ['const { n } = mine\n', ''],
    ['', 'const n = 1\n'],
  )
  conflicts(
    'a prop that upstream removed and the template has begun to use',
    script('defineProps<{', '  a: 1', '  b: 1', '}>()') + '\n' + template('<p :a />'),
    script('defineProps<{', '  a: 1', '  b: 1', '}>()') + '\n' + template('<p :a :b />'),
    script('defineProps<{', '  a: 1', '}>()') + '\n' + template('<p :a />'),
    ['  b: 1\n', ''],
    ['  <p :a :b />\n', '  <p :a />\n'],
  )
  conflicts(
    'an `else` whose `if` has gone',
    template('<a v-if="x" />', '<!-- a -->', '<b />'),
    template('<a v-if="x" />', '<!-- a -->', '<b v-else />'),
    template('<a />', '<!-- a -->', '<b />'),
    ['  <a v-if="x" />\n', '  <a />\n'],
    ['  <b v-else />\n', '  <b />\n'],
  )

  test('types do not get into a script that the user turned into JavaScript', async () => {
    const base = script('one()', 'two()', 'three()')
    const segments = await merged(
      base,
      base.replace(' lang="ts"', ''),
      base.replace('three()', 'three(a as B)'),
    )
    expect(conflictsIn(segments)).toHaveLength(1)
  })

  test('a file that did not parse before is merged by line', async () => {
    const base = lines('one(', '', 'two()', '', 'three()')
    const segments = await merged(
      base,
      base.replace('two', 'mine'),
      base.replace('three', 'theirs'),
    )
    expect(segments).toEqual([lines('one(', '', 'mine()', '', 'theirs()')])
  })

  const chain = (first, last) => lines(first, ...Array(5000).fill('  .then()'), `  .${last}()`)
  merges(
    'so is one that nests too deeply to walk',
    chain('start', 'end'),
    chain('mine', 'end'),
    chain('start', 'theirs'),
    chain('mine', 'theirs'),
  )
})

describe('a conflict is small', () => {
  conflicts(
    'both of its sides have the changes that merged',
    template('<p class="px-2 flex" a />'),
    template('<p class="px-3 flex mine" a m />'),
    template('<p t class="px-4 flex" a />'),
    ['  <p t class="px-3 flex mine" a m />\n', '  <p t class="px-4 flex mine" a m />\n'],
  )
  conflicts(
    'but it has both ends of a tag',
    template('<a>', '  <slot />', '</a>'),
    template('<b>', '  <slot />', '</b>'),
    template('<i>', '  <slot />', '</i>'),
    ['  <b>\n    <slot />\n  </b>\n', '  <i>\n    <slot />\n  </i>\n'],
  )
  conflicts(
    'words in a string are not classes for having hyphens',
    lines("grid('side-bar main-area top-nav')"),
    lines("grid('side-bar main-area top-nav mine')"),
    lines("grid('theirs side-bar main-area top-nav')"),
    ["grid('side-bar main-area top-nav mine')\n", "grid('theirs side-bar main-area top-nav')\n"],
  )
  conflicts(
    'two elements in one place have no order',
    template('<p>', '  <slot />', '</p>'),
    template('<p mine>', '  <slot />', '  <Mine />', '</p>'),
    template('<p theirs>', '  <slot />', '  <Theirs />', '</p>'),
    ['    <Mine />\n', '    <Theirs />\n'],
  )
})

describe('parentheses on lines of their own', () => {
  const returning = (...each) =>
    lines('function f() {', '  return (', ...each.map((line) => `    ${line}`), '  )', '}')
  merges(
    'keep their depth, and so does what they hold',
    returning('a ??', 'g({ b: 1 })'),
    returning('a ??', 'g({ b: 2 })'),
    returning('a ??', 'g({ c: 1, b: 1 })'),
    returning('a ??', 'g({ c: 1, b: 2 })'),
  )
  merges(
    'take in lines from a version that has none',
    lines('const o = a ?? {', '  b: 1,', '}'),
    lines('const o = (', '  a ?? {', '    b: 2,', '  }', ')'),
    lines('const o = a ?? {', '  b: 1,', '  c: 1,', '}'),
    lines('const o = (', '  a ?? {', '    b: 2,', '    c: 1,', '  }', ')'),
  )
  merges(
    'keep a comment that upstream put in them',
    returning('g(1)'),
    returning('g(2)'),
    returning('// Why.', 'g(1, 3)'),
    returning('// Why.', 'g(2, 3)'),
  )
})

describe('a comment among imported names is an edit', () => {
  const importing = (...names) => lines('import {', ...names, "} from 'x'", 'a()')
  merges(
    'it joins a name that the other side added',
    importing('  a,'),
    importing('  a,', '  b,'),
    importing('  a, // Why.'),
    importing('  a, // Why.', '  b,'),
  )
  conflicts(
    'two in one place are a conflict',
    importing('  a,'),
    importing('  a, // Mine.'),
    importing('  a, // Theirs.'),
    ['  a, // Mine.\n', '  a, // Theirs.\n'],
  )
  conflicts(
    'so is one in an import that the other side removed',
    importing('  a,'),
    lines('a()'),
    importing('  a, // Why.'),
    ['', lines('import {', '  a, // Why.', "} from 'x'")],
  )
})

describe('a comment at the margin', () => {
  const members = (...each) => lines('interface A {', ...each, '}')
  merges(
    'does not shift the code below it',
    members('  z: 0', '  a: 1'),
    members('  z: 0', '  a: 2'),
    members('  z: 0', '// Why.', '  a: 1 // How.'),
    members('  z: 0', '  // Why.', '  a: 2 // How.'),
  )
  merges(
    'leaves that code at its depth when it goes',
    members('  z: 0', '// Why.', '  a: 1'),
    members('  z: 0', '// Why.', '  a: 2'),
    members('  z: 0', '  a: 1'),
    members('  z: 0', '  a: 2'),
  )
  conflicts(
    'does not draw that code into its conflict',
    members('  z: 0', '  a: 1'),
    members('  z: 0', '  // Mine.', '  a: 1 // Once.'),
    members('  z: 0', '// Theirs.', '  a: 1'),
    ['  // Mine.\n', '  // Theirs.\n'],
  )
})

describe('a key that keeps its text under a new name is the same key', () => {
  conflicts(
    'removing it is a conflict',
    lines("f({ a: 'one', b: 'two' })"),
    lines("f({ b: 'two' })"),
    lines("f({ c: 'one', b: 'two' })"),
    [lines("f({ b: 'two' })"), lines("f({ c: 'one', b: 'two' })")],
  )
  merges(
    'it takes the other side’s value',
    lines("f({ a: 'one', b: 'two' })"),
    lines("f({ a: 'mine', b: 'two' })"),
    lines("f({ c: 'one', b: 'two' })"),
    lines("f({ c: 'mine', b: 'two' })"),
  )
})

describe('an import or an export that one side removed', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((name) => `import { ${name} } from '${name}'`)
  merges(
    'stays where the other side wrote it again',
    lines(a, b, c, 'a(b, c)'),
    lines(b, c, 'a(b, c)'),
    lines(a, b, c, a, 'a(b, c)'),
    lines(b, c, a, 'a(b, c)'),
  )
  const [x, y, z] = ['x', 'y', 'z'].map((name) => `export * from '${name}'`)
  merges(
    'even if nothing in the file uses it',
    lines(x, y, z),
    lines(x, y, z, x),
    lines(y, z),
    lines(y, z, x),
  )
})

describe('a blank line between groups', () => {
  merges(
    'outlasts the first entry below it, beside a new one above',
    lines('.a {', '  top: 0;', '', '  color: red;', '  fill: red;', '}'),
    lines('.a {', '  top: 0;', '  left: 0;', '', '  color: red;', '  fill: red;', '}'),
    lines('.a {', '  top: 1px;', '', '  fill: red;', '}'),
    lines('.a {', '  top: 1px;', '  left: 0;', '', '  fill: red;', '}'),
  )
  merges(
    'stays when the whole group above it goes',
    lines('.a {', '  top: 0;', '', '  fill: red;', '}'),
    lines('.a {', '  top: 0;', '', '  fill: blue;', '}'),
    lines('.a {', '', '  fill: red;', '  left: 0;', '}'),
    lines('.a {', '', '  fill: blue;', '  left: 0;', '}'),
  )
})

describe('an empty element that loses all its attributes', () => {
  merges(
    'is still the one that the other side wrapped',
    template('<p>', '  <i class="a b c" />', '</p>'),
    template('<p>', '  <b><i class="a b c" /></b>', '</p>'),
    template('<p>', '  <hr />', '  <i />', '</p>'),
    template('<p>', '  <hr />', '  <b><i /></b>', '</p>'),
  )
})

describe('a rule that keeps its selector', () => {
  const nesting = (...inner) => lines('.a {', '  top: 0;', '  .b {', ...inner, '  }', '}')
  conflicts(
    'is not taken for a like rule that was inside it',
    nesting('    top: 0;'),
    nesting(),
    nesting('    top: 1px;'),
    ['', '    top: 1px;\n'],
  )
})
