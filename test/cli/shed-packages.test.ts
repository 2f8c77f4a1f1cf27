import { describe, expect, test } from 'vitest'
import { builtIn, item, json, ok, readyApp, registryFolder } from './support'

const lucide = '@lucide/vue'
const names = ({ packages }) => packages.map(({ name }) => name)
const faultsOf = async (app) =>
  (await json(app, 'doctor')).checks.flatMap(({ faults }) => faults.map(({ problem }) => problem))

describe.each([
  ['TypeScript', '', 'ts'],
  ['JavaScript', '--js', 'js'],
])('the icon set is swapped in %s', (_, flags, extension) => {
  const icons = `src/components/vibe/icon/icons.${extension}`

  test('Lucide stays away until the file imports it again', async () => {
    const app = await readyApp(flags)
    expect(names(await json(app, 'add icon --no-install'))).toContain(lucide)
    expect((await faultsOf(app)).join()).toContain(lucide)
    app.replace(icons, lucide, 'other-icons')

    for (const line of ['add icon', 'add alert', 'update', 'update icon', 'init'])
      expect(names(await json(app, `${line} --no-install`)), line).not.toContain(lucide)
    expect((await faultsOf(app)).join()).not.toContain(lucide)

    expect(names(await json(app, 'update icon --overwrite --dry-run'))).toContain(lucide)
    app.replace(icons, /$/, `export { Anchor as AnchorIcon } from '${lucide}'\n`)
    expect(names(await json(app, 'add alert --no-install'))).toContain(lucide)
    expect((await faultsOf(app)).join()).toContain(lucide)
  })

  test('and the record is lost', async () => {
    const app = await readyApp(flags)
    await ok(app, 'add icon --no-install')
    app.replace(icons, lucide, 'other-icons').remove('.vibe/icon.lock')

    expect(names(await json(app, 'add icon --no-install'))).not.toContain(lucide)
    expect((await faultsOf(app)).join()).not.toContain(lucide)
  })
})

describe('upstream adds an icon', () => {
  const icons = 'src/components/vibe/icon/icons.ts'
  const source = builtIn('icon').files.find(({ path }) => path.endsWith('icons.ts')).content
  const next = source.replace('  Bell as', '  Beaker as BeakerIcon,\n$&')

  async function updated(swap) {
    const iconItem = (text) => item('icon', { 'icons.ts': text }, { dependencies: [lucide] })
    const registry = registryFolder([iconItem(source)])
    const app = await readyApp()
    await ok(app, `add icon --no-install --registry ${registry.path}`)
    app.write({ [icons]: swap(source) })
    registry.write({ 'icon.json': iconItem(next) })
    return { app, plan: await json(app, 'update icon --no-install') }
  }
  const news = `Upstream now takes BeakerIcon from ${lucide}, which you had edited out of icon.`
  const byOtherNames = (text) => text.replace(/\w+ as /g, 'Icon$&').replace(lucide, 'other-icons')
  const oneByOne = (text) =>
    text
      .match(/\w+(?=,\n)/g)
      .map((name) => `export { default as ${name} } from '~icons/ours/${name}'\n`)
      .join('')

  test("to a set with Lucide's names: it comes from there, to be checked", async () => {
    const swap = (text) => text.replace(lucide, 'other-icons')
    const { app, plan } = await updated(swap)

    expect([app.read(icons), plan.packages]).toEqual([swap(next), []])
    expect(plan.warnings).toEqual([
      `${news} In ${icons} that comes from other-icons instead: check that it is there, by the same name.`,
    ])
  })

  test.each([
    ['other names', byOtherNames],
    ['a module for each icon', oneByOne],
  ])('to a set with %s: Lucide supplies it, until the user does', async (_, swap) => {
    const { app, plan } = await updated(swap)

    expect([plan.conflicts, names(plan)]).toEqual([[], [lucide]])
    const own = app
      .read(icons)
      .replace(/export \{\s*Beaker as BeakerIcon,?\s*\} from '@lucide\/vue'\n/, '')
    expect(own).toBe(swap(source))
    expect(plan.warnings).toEqual([
      `${news} So ${lucide} is needed again. To be rid of it, take that from what you use instead in ${icons}, and uninstall it.`,
    ])

    app.replace(icons, lucide, 'other-icons')
    expect(await json(app, 'update icon --no-install')).toMatchObject({
      packages: [],
      warnings: [],
    })
  })

  test('that the user has supplied already: a conflict, and no Lucide', async () => {
    const { plan } = await updated(() => byOtherNames(next))

    expect(plan).toMatchObject({ conflicts: [{ path: icons }], packages: [] })
    expect(plan.warnings).toEqual([
      `${news} As you settle the conflict in ${icons}, take that from what you use instead, or install ${lucide}.`,
    ])
  })
})

test("any item's package goes with its last import, and its types with it; a peer stays", async () => {
  const files = {
    'index.ts': "import { day } from 'days'\n\nexport const today = day()\n",
    'look.css': "@import 'day-styles';\n",
  }
  const fields = {
    dependencies: ['days', 'day-styles', 'days-peer'],
    devDependencies: ['@types/days'],
  }
  const registry = registryFolder([
    item('clock', files, fields),
    item('diary', { 'index.ts': "export * from 'days'\n" }, { dependencies: ['days'] }),
  ])
  const app = await readyApp()
  const add = async (line) =>
    names(await json(app, `add ${line} --no-install --registry ${registry.path}`))
  expect(await add('clock')).toEqual(['days', 'day-styles', 'days-peer', '@types/days'])

  app.write({
    'src/components/vibe/clock/index.ts': "// import { day } from 'days'\nexport const today = 1\n",
  })
  expect(await add('clock')).toEqual(['day-styles', 'days-peer'])
  app.write({ 'src/components/vibe/clock/look.css': '' })
  expect(await add('clock diary')).toEqual(['days', 'days-peer'])
})
