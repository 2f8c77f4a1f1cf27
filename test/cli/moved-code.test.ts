import { describe, expect, test } from 'vitest'
import { start } from '../support/shell'
import { item, json, ok, readyApp, registryFolder, vibe } from './support'
import { replaced } from './tracking'

const kit = 'src/components/vibe'
const cva = "import { cva } from 'class-variance-authority'\n"
const labelLook = "export const labelLook = cva('grid gap-1 text-sm')\n"
const boxLook = `/** The box of every control. */
export const boxLook = cva('rounded-md border bg-background px-3', {
  variants: {
    size: { sm: 'h-8', lg: 'h-10' },
  },
})
`
const search = `export function search(rows: string[], query: string): string[] {
  const wanted = query.trim().toLowerCase()
  return rows.filter((row) => row.toLowerCase().includes(wanted))
}
`
const frame = `<script setup lang="ts">
defineProps<{ invalid?: boolean; hint?: string }>()
</script>

<template>
  <div class="flex items-center gap-2" :aria-invalid="invalid" role="group">
    <span class="shrink-0 text-muted-foreground"><slot name="leading" /></span>
    <slot />
    <small class="truncate italic" aria-live="polite">{{ hint }}</small>
  </div>
</template>
`
const needing = (...registryDependencies) => ({ registryDependencies })
const toControl = "export { boxLook } from '@/ui/control/variants'\n"

const before = {
  field: {
    'variants.ts': `${cva}\n${labelLook}\n${boxLook}`,
    'Frame.vue': frame,
    'search.ts': search,
  },
  text: { 'index.ts': "export const blank = ''\n" },
  input: { 'index.ts': "export { boxLook as look } from '@/ui/field/variants'\n" },
}
const after = {
  field: { 'variants.ts': `${cva}\n${toControl}\n${labelLook}` },
  control: { 'variants.ts': `${cva}\n${boxLook}`, 'Frame.vue': frame },
  text: { ...before.text, 'search.ts': search },
  input: { 'index.ts': "export { boxLook as look } from '@/ui/control/variants'\n" },
}
const needs = {
  before: { input: needing('field') },
  after: { field: needing('control', 'text'), input: needing('control') },
}

/** An app with some items, and a way to publish their next versions. */
async function installed(items = before, flags = '') {
  const registry = registryFolder([])
  const publish = (next, fields = needs.after) =>
    Object.entries(next).forEach(([name, files]) =>
      registry.write({ [`${name}.json`]: item(name, files, fields[name]) }),
    )
  publish(items, needs.before)
  const app = await readyApp(flags)
  const add = (names) => ok(app, `add ${names} --no-install --registry ${registry.path}`)
  await add(Object.keys(items).join(' '))
  return {
    app,
    add,
    publish,
    edit: (path, from, to) => app.replace(`${kit}/${path}`, from, to),
    read: (path) => app.read(`${kit}/${path}`),
    has: (path) => app.has(`${kit}/${path}`),
    update: (names = '') => json(app, `update ${names} --no-install`.replace('  ', ' ')),
  }
}

const withControl = (...changes) => ({ ...after, control: replaced(after.control, ...changes) })

describe('a file moves to another item', () => {
  test('its edits go with it, to a new item and to an installed one, and take later fixes', async () => {
    const { app, publish, edit, read, has, update } = await installed()
    edit('field/Frame.vue', 'gap-2', 'gap-4')
    edit('field/search.ts', 'includes', 'startsWith')
    app.write({ 'src/page.ts': `import '@/components/vibe/field/Frame.vue'\n` })
    publish(withControl(['truncate', 'line-clamp-2']))
    const [from, to] = [`${kit}/field/Frame.vue`, `${kit}/control/Frame.vue`]

    expect(await ok(app, 'diff --upstream')).toContain(`rename from ${from}\nrename to ${to}`)
    const { renames, kept, conflicts, warnings } = await update()

    expect([kept, conflicts]).toEqual([[], []])
    expect(renames).toContainEqual({ item: 'control', from, to, by: 'upstream' })
    expect(warnings).toContain(`${from} is now ${to}. Change the import of it in src/page.ts.`)
    expect([has('field/Frame.vue'), has('field/search.ts')]).toEqual([false, false])
    const mine = frame.replace('gap-2', 'gap-4')
    expect(read('control/Frame.vue')).toBe(mine.replace('truncate', 'line-clamp-2'))
    expect(read('text/search.ts')).toBe(search.replace('includes', 'startsWith'))
    await ok(app, 'status --check')

    publish(withControl(['italic', 'not-italic']))
    await update()
    expect(read('control/Frame.vue')).toBe(mine.replace('italic', 'not-italic'))
  })

  test('a clash is a conflict at the new place, with the line ends that the file had', async () => {
    const { app, publish, read, has } = await installed()
    app.write({
      [`${kit}/field/Frame.vue`]: frame.replace('gap-2', 'gap-4').replaceAll('\n', '\r\n'),
    })
    publish(withControl(['gap-2', 'gap-3']))

    const { code, output } = await vibe(app, 'update --no-install')

    expect([code, has('field/Frame.vue')]).toEqual([3, false])
    expect(output).toContain(`Conflict in ${kit}/control/Frame.vue`)
    expect(read('control/Frame.vue')).toMatch(/gap-4.*\r\n=======\r\n.*gap-3/)
  })

  test("with a file of the user's at the new place, both stay", async () => {
    const { app, publish, edit, read, update } = await installed()
    edit('field/Frame.vue', 'gap-2', 'gap-4')
    app.write({ [`${kit}/control/Frame.vue`]: 'mine\n' })
    publish(after)

    expect((await update()).kept.map(({ path }) => path)).toContain(`${kit}/field/Frame.vue`)
    expect([read('field/Frame.vue'), read('control/Frame.vue')]).toEqual([
      frame.replace('gap-2', 'gap-4'),
      'mine\n',
    ])
  })

  test('a new file that only has its name takes nothing', async () => {
    const { publish, edit, read, update } = await installed()
    edit('field/Frame.vue', 'gap-2', 'gap-4')
    const other =
      '<template>\n  <iframe title="Preview" sandbox="" loading="lazy" />\n</template>\n'
    publish(withControl([frame, other]))

    expect((await update()).kept).toMatchObject([{ path: `${kit}/field/Frame.vue` }])
    expect(read('control/Frame.vue')).toBe(other)
  })

  test('a file that keeps its path keeps its edit', async () => {
    const { app, add, publish, read, update } = await installed({ text: before.text })
    const shared = { files: [{ path: 'lib/search.ts', type: 'registry:lib', content: search }] }
    publish({ field: {} }, { field: shared })
    await add('field')
    app.replace('src/lib/search.ts', 'includes', 'startsWith')
    shared.files[0].content = search.replace('.trim()', '.trimEnd()')
    publish({ field: before.text, control: {} }, { field: needing('control'), control: shared })

    expect((await update()).kept).toEqual([])
    expect(app.read('src/lib/search.ts')).toMatch(/trimEnd[^]*startsWith/)
    expect(read('field/index.ts')).toBe(before.text['index.ts'])
    await ok(app, 'status --check')
  })
})

describe('components are folded together', () => {
  const twin = frame.replace('role="group"', 'role="radiogroup"')
  const folded = frame
    .replace('role="group"', ':role="role"')
    .replace('{ inv', '{ role: string; inv')
  const wrapper = (role) =>
    `<script setup lang="ts">\nimport Box from '@/ui/control/Box.vue'\n</script>\n\n<template>\n  <Box role="${role}" />\n</template>\n`
  const twins = { field: { 'Frame.vue': frame }, text: { 'Twin.vue': twin } }
  const both = { field: needing('control'), text: needing('control') }
  const edited = folded.replace('gap-2', 'gap-4').replace('italic', 'uppercase')

  async function editedTwins() {
    const made = await installed(twins)
    made.edit('field/Frame.vue', 'gap-2', 'gap-4')
    made.edit('text/Twin.vue', 'italic', 'uppercase')
    return made
  }

  test('into a new file, which takes the edits of both', async () => {
    const { publish, read, update } = await editedTwins()
    publish({ field: before.text, text: before.text, control: { 'Box.vue': folded } }, both)

    expect(await update()).toMatchObject({ kept: [], conflicts: [] })
    expect(read('control/Box.vue')).toBe(edited)
  })

  test('into one of them', async () => {
    const { publish, read, update } = await editedTwins()
    const withTwin = (text) =>
      text.replace('"role"', `"role ?? 'radiogroup'" data-role="radiogroup"`)
    publish(
      { field: { 'Frame.vue': withTwin(folded) }, text: before.text },
      { text: needing('field') },
    )

    expect(await update()).toMatchObject({ kept: [], conflicts: [] })
    expect(read('field/Frame.vue')).toBe(withTwin(edited))
  })

  test('behind wrappers that keep their names, and the edits that fit those', async () => {
    const { publish, edit, read, update } = await editedTwins()
    const style = '\n<style>\n.mine {\n  color: teal;\n}\n</style>\n'
    edit('text/Twin.vue', /$/, style)
    const wrappers = {
      field: { 'Frame.vue': wrapper('group') },
      text: { 'Twin.vue': wrapper('radiogroup') },
    }
    publish({ ...wrappers, control: { 'Box.vue': folded } }, both)

    expect(await update()).toMatchObject({ kept: [], conflicts: [] })
    expect(read('control/Box.vue')).toBe(edited)
    expect(read('text/Twin.vue')).toBe(
      wrapper('radiogroup').replace('@/ui', '@/components/vibe') + style,
    )
  })

  test('edits that disagree are a conflict, beside any that the file has already', async () => {
    const { publish, edit, read, update } = await editedTwins()
    edit('text/Twin.vue', 'gap-2', 'gap-6')
    edit('field/Frame.vue', 'text-muted-foreground', 'text-primary')
    const box = folded.replace('text-muted-foreground', 'text-foreground')
    publish({ field: before.text, text: before.text, control: { 'Box.vue': box } }, both)

    expect((await update()).conflicts).toMatchObject([{ path: `${kit}/control/Box.vue` }])
    for (const kept of ['gap-4', 'gap-6', 'text-primary', 'text-foreground', 'uppercase'])
      expect(read('control/Box.vue')).toContain(kept)
  })
})

describe('a declaration moves to another file', () => {
  const source = 'field/variants.ts'
  const target = 'control/variants.ts'
  const left = after.field['variants.ts'].replace('@/ui', '@/components/vibe')

  test('its edits go with it, and the others stay', async () => {
    const { app, publish, edit, read } = await installed()
    edit(source, 'rounded-md', 'rounded-none')
    edit(source, 'every control', 'our controls')
    edit(source, 'text-sm', 'text-xs')
    publish(withControl(['px-3', 'px-4']))

    const { files } = await json(app, 'diff field --upstream')
    expect(files.find(({ path }) => path === `${kit}/${source}`).moves).toEqual([
      { name: 'boxLook', to: `${kit}/${target}` },
    ])
    const untouched = app.snapshot()
    const told = `Your edits of boxLook in ${kit}/${source} follow that code to ${kit}/${target}.`
    expect(await ok(app, 'update --dry-run')).toContain(told)
    expect(app.snapshot()).toEqual(untouched)
    await ok(app, 'update --no-install')

    expect(read(source)).toBe(left.replace('text-sm', 'text-xs'))
    const changes = [
      ['px-3', 'px-4'],
      ['rounded-md', 'rounded-none'],
      ['every control', 'our controls'],
    ]
    expect(read(target)).toBe(withControl(...changes).control['variants.ts'])
    await ok(app, 'undo')
    expect(app.snapshot()).toEqual(untouched)
  })

  test.each([
    ['JavaScript', '--js', 'js', ''],
    ['a prefix', '--prefix tw', 'ts', 'tw:'],
  ])('with %s', async (_, flags, extension, prefix) => {
    const { publish, edit, read, update } = await installed(before, flags)
    edit(`field/variants.${extension}`, 'rounded-md', 'rounded-none')
    publish(withControl(['px-3', 'px-4']))

    expect((await update()).conflicts).toEqual([])
    expect(read(`control/variants.${extension}`)).toMatch(
      new RegExp(`'${prefix}rounded-none .* ${prefix}px-4'`),
    )
  })

  test.each([
    [
      'an interface',
      'export interface Row {\n  id: string\n  label: string\n}\n',
      'label:',
      'label?:',
    ],
    ['a type', "export type Row = 'plain' | 'striped' | 'boxed'\n", "'boxed'", "'boxed' | 'ours'"],
    ['a function', search, 'includes', 'startsWith'],
    [
      'a function with overloads',
      'export function first(of: string): string\nexport function first(of: string[]): string\nexport function first(of: string | string[]) {\n  return of[0]\n}\n',
      '(of: string[]): string',
      '(of: string[]): string | undefined',
    ],
  ])('%s, into a file that the user has edited too', async (_, code, from, to) => {
    const blank = before.text['index.ts']
    const { publish, edit, read, update } = await installed({
      field: { 'index.ts': `export const one = 1\n\n${code}` },
      text: before.text,
    })
    edit('field/index.ts', from, to)
    edit('text/index.ts', "''", "' '")
    publish(
      {
        field: { 'index.ts': 'export const one = 1\n' },
        text: { 'index.ts': `${blank}\n${code}` },
      },
      {},
    )

    expect((await update()).conflicts).toEqual([])
    expect(read('field/index.ts')).toBe('export const one = 1\n')
    expect(read('text/index.ts')).toBe(`${blank.replace("''", "' '")}\n${code.replace(from, to)}`)
  })

  test('out of a component, where it was not exported', async () => {
    const sfc = (code) =>
      `<script setup lang="ts">\n${code}</script>\n\n<template>\n  <p :class="boxLook()" />\n</template>\n`
    const { publish, edit, read, update } = await installed({
      field: { 'Box.vue': sfc(`${cva}\n${boxLook.replace('export ', '')}`) },
    })
    edit('field/Box.vue', 'rounded-md', 'rounded-none')
    const next = {
      'Box.vue': sfc("import { boxLook } from './look'\n"),
      'look.ts': `${cva}\n${boxLook}`,
    }
    publish({ field: next }, {})

    expect((await update()).conflicts).toEqual([])
    expect(read('field/Box.vue')).toBe(next['Box.vue'])
    expect(read('field/look.ts')).toBe(next['look.ts'].replace('rounded-md', 'rounded-none'))
  })

  test('a file that is shared out among others goes', async () => {
    const { publish, edit, read, has, update } = await installed()
    edit(source, 'rounded-md', 'rounded-none')
    edit(source, 'text-sm', 'text-xs')
    const text = { ...after.text, 'index.ts': `${cva}\n${before.text['index.ts']}\n${labelLook}` }
    publish({ ...after, field: before.text, text })

    expect(await update()).toMatchObject({ kept: [], conflicts: [] })
    expect(has(source)).toBe(false)
    expect(read(target)).toContain('rounded-none')
    expect(read('text/index.ts')).toContain('text-xs')
  })

  test('a clash is a conflict at the new place only', async () => {
    const { publish, edit, read, update } = await installed()
    edit(source, 'px-3', 'px-2')
    publish(withControl(['px-3', 'px-4']))

    expect((await update()).conflicts).toMatchObject([
      { item: 'control', path: `${kit}/${target}` },
    ])
    expect(read(source)).toBe(left)
    expect(read(target)).toMatch(
      /<{7} yours\n.*px-2.*\n={7}\n.*px-4.*\n>{7} upstream\n {2}variants/,
    )
  })

  test("the imports and the user's own declarations that the edit needs go too", async () => {
    const { publish, edit, read, update } = await installed()
    const helper = '// Ours.\nconst tall = `${brand} h-14`\n\n'
    edit(source, cva, `${cva}import { brand } from './brand'\n`)
    edit(source, '/** The box', `${helper}/** The box`)
    edit(source, "'h-10'", "'h-10', xl: tall")
    publish(after)

    expect((await update()).conflicts).toEqual([])
    expect(read(source)).toBe(left)
    expect(read(target)).toBe(
      `${cva}import { brand } from '../field/brand'\n\n${helper}${boxLook.replace("'h-10'", "'h-10', xl: tall")}`,
    )
  })

  test.each([
    ['stays behind', 'labelLook()', '', after],
    [
      'is taken there',
      'tall',
      "const tall = 'h-14'\n\n",
      withControl(['/** The', "const tall = 'h-20'\n\n/** The"]),
    ],
  ])('an edit that uses a name which %s is a conflict', async (_, use, helper, next) => {
    const { publish, edit, read, update } = await installed()
    edit(source, /(\/\*\* The box[^]*)'h-10'/, `${helper}$1${use}`)
    publish(next)

    const { conflicts, warnings } = await update()

    expect(conflicts).toMatchObject([{ path: `${kit}/${target}` }])
    expect(warnings.join()).toContain(`Your edit of boxLook uses ${use.replace('()', '')}`)
    for (const kept of [`lg: ${use}`, helper]) expect(read(target)).toContain(kept)
  })

  test("the user's own code in the old file imports it from the new one", async () => {
    const { publish, edit, read, update } = await installed()
    const own = "\nexport const bigBox = boxLook({ size: 'lg' })\n"
    edit(source, /$/, own)
    publish(after)

    expect((await update()).conflicts).toEqual([])
    expect(read(source)).toBe(
      left.replace(cva, `${cva}import { boxLook } from '../control/variants'\n`) + own,
    )
  })

  test('a file that was only formatted carries nothing', async () => {
    const { app, publish, read, update } = await installed()
    app.write({ [`${kit}/${source}`]: read(source).replaceAll("'", '"') })
    publish(after)

    expect(await update()).toMatchObject({ conflicts: [], notes: [] })
    expect(read(target)).toBe(after.control['variants.ts'])
  })

  test('a namesake that is something else takes nothing', async () => {
    const { publish, edit, read, update } = await installed()
    edit(source, 'rounded-md', 'rounded-none')
    const other = 'export const boxLook = new Map<string, number>()\n'
    publish({
      ...after,
      field: { 'variants.ts': `${cva}\n${labelLook}` },
      control: { 'variants.ts': other },
    })

    expect((await update()).conflicts).toMatchObject([{ path: `${kit}/${source}` }])
    expect(read(target)).toBe(other)
  })
})

describe('not all at once', () => {
  async function editedAndMoved() {
    const made = await installed()
    made.edit('field/variants.ts', 'rounded-md', 'rounded-none')
    made.edit('field/Frame.vue', 'gap-2', 'gap-4')
    made.edit('field/search.ts', 'includes', 'startsWith')
    made.publish(after)
    async function expectCarried() {
      expect(made.read('control/variants.ts')).toBe(`${cva}\n${boxLook.replace('-md', '-none')}`)
      expect(made.read('control/Frame.vue')).toBe(frame.replace('gap-2', 'gap-4'))
      expect(made.read('text/search.ts')).toBe(search.replace('includes', 'startsWith'))
      expect(Object.keys(made.app.snapshot(`${kit}/field`))).toEqual([`${kit}/field/variants.ts`])
      expect(made.read('field/variants.ts')).not.toContain('rounded')
    }
    return { ...made, expectCarried }
  }

  test.each([
    ['field', 'text'],
    ['input', 'field, text'],
    ['text', 'field'],
  ])('an update of %s takes in %s', async (name, others) => {
    const { update, expectCarried } = await editedAndMoved()

    const { notes, kept, conflicts } = await update(name)

    expect([kept, conflicts]).toEqual([[], []])
    expect(notes).toContain(
      `Upstream's changes reach into other items, so this updates ${others} too.`,
    )
    await expectCarried()
  })

  test('an item with no edit is not taken in for the code that leaves it', async () => {
    const { publish, read, update } = await installed()
    publish(after)

    await update('input')

    expect(read('field/variants.ts')).toBe(before.field['variants.ts'])
  })

  test.each([
    [
      'a name',
      "export { shout } from '@/ui/text'\n",
      { 'index.ts': 'export const shout = 1\n' },
      'shout',
    ],
    [
      'a file',
      "import '@/ui/text/loud'\n",
      { ...before.text, 'loud.ts': 'export {}\n' },
      '"@/components/vibe/text/loud"',
    ],
  ])(
    'a dependency that lacks %s is updated too, and `add` names it',
    async (_, code, text, lack) => {
      const { app, add, publish, update } = await installed({
        text: before.text,
        field: before.text,
      })
      const user = { 'index.ts': code }
      publish(
        { text, field: user, input: user },
        { field: needing('text'), input: needing('text') },
      )

      expect(await add('input')).toContain(
        `Your copy of text lacks ${lack}, so input will not build until you run \`vibe update text\`.`,
      )
      expect((await update('field')).items).toContainEqual({
        name: 'text',
        action: 'update',
        requested: true,
      })
      await ok(app, 'status --check')
    },
  )

  test('`add` has brought the new item already', async () => {
    const { add, update, expectCarried } = await editedAndMoved()
    await add('control')

    expect(await update('field')).toMatchObject({ kept: [], conflicts: [] })
    await expectCarried()
  })

  test('--overwrite drops the edits of the named item, and of no other', async () => {
    const { edit, read, update } = await editedAndMoved()
    edit('text/index.ts', "''", "' '")

    await update('field --overwrite')

    expect(read('control/variants.ts')).toBe(after.control['variants.ts'])
    expect(read('text/index.ts')).toContain("' '")
  })

  test('git takes the old files back, and the update is brought again', async () => {
    const { app, update, expectCarried } = await editedAndMoved()
    const env = { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' }
    const git = (line) => start('git', line.split(' '), { cwd: app.path, env })
    await git('init')
    await git('add -A')
    await update()
    await git('checkout -- src')

    expect((await vibe(app, 'status --check')).code).not.toBe(0)
    expect(await update()).toMatchObject({ kept: [], conflicts: [] })
    await expectCarried()
  })
})
