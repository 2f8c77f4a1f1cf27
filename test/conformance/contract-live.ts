import { cloneVNode, createApp, h, isVNode, nextTick, toRaw } from 'vue'
import { cn } from '@/lib/cn'
import { takeWarnings } from '../support/browser'
import { fault } from './contract-exceptions'

const childrenOf = (vnode) =>
  vnode.component
    ? [vnode.component.subTree]
    : [vnode.suspense?.activeBranch ?? vnode.children].flat().filter(isVNode)

const vnodesOf = (vnode) => [vnode, ...childrenOf(vnode).flatMap(vnodesOf)]

/** Every component instance on the page, those of overlays raised from code included. */
const liveInstances = () =>
  [...document.querySelectorAll('body *')]
    .flatMap((element) => (element._vnode ? vnodesOf(element._vnode) : []))
    .flatMap((vnode) => vnode.component ?? [])

/** These carry a value to a form. Nobody sees them, so they are no place for a class. */
const formOnly = 'input:is([type=hidden], [aria-hidden=true])'

/** The elements that a component draws, itself or through others, but not its slots' content. */
function drawnBy(instance) {
  const isOwn = ({ ctx }) => ctx === instance || (!!ctx && isOwn(ctx.vnode))
  return vnodesOf(instance.subTree)
    .filter((vnode) => typeof vnode.type === 'string' && isOwn(vnode))
    .map(({ el }) => el)
    .filter((element) => !element.matches(formOnly))
}

/** Renders a live component again with other props, as its parent would, and gives what it threw. */
async function update(instance, props) {
  const errors = []
  const { config } = instance.appContext
  const { errorHandler } = config
  config.errorHandler = (error) => errors.push(error)
  instance.next = Object.assign(cloneVNode(instance.vnode, {}), { props })
  instance.update()
  await nextTick()
  config.errorHandler = errorHandler
  return errors
}

/** Gives `look` the component with some props changed, and then changes them back. */
async function withProps(instance, changes, look) {
  const { props } = instance.vnode
  const result = look(await update(instance, { ...props, ...changes }))
  // Vue patches an attribute that becomes undefined, but not always one that goes.
  const cleared = Object.fromEntries(Object.keys(changes).map((name) => [name, undefined]))
  if (!instance.isUnmounted) await update(instance, { ...cleared, ...props })
  return result
}

/** Each element with a base class has one of them in `data-slot`, and no other has a `data-slot`. */
export function partFaults() {
  return [...document.querySelectorAll('[class*=vibe-], [data-slot]')].flatMap((element) => {
    const names = [...element.classList].flatMap((each) => /^vibe-(.+)/.exec(each)?.[1] ?? [])
    const { slot } = element.dataset
    if (slot ? names.includes(slot) : names.length === 0) return []
    return fault(
      slot ? `data-slot="${slot}" has no class vibe-${slot}` : `vibe-${names[0]} has no data-slot`,
    )
  })
}

/** A rival for most of what a part may set itself. Only the class list is read, never the look. */
const rivals =
  'probe table static z-7 m-7 size-7 min-w-7 max-w-7 gap-7 overflow-visible rounded-none border-7 bg-transparent p-7 text-7xl font-thin text-inherit shadow-none'

const isRaised = (element) =>
  element.matches('[popover], dialog, .vibe-layer') ||
  getComputedStyle(element).position === 'fixed'

/** Its faults, or nothing if the component draws nothing now and so cannot be judged. */
function classFaults(instance, name) {
  if (drawnBy(instance).length === 0) return undefined

  return withProps(instance, { class: rivals }, () => {
    const drawn = drawnBy(instance)
    const landed = [...document.querySelectorAll('.probe')]
    const misplaced = (how) => [fault(`The class of ${name} ${how}`, 'class', name)]
    if (landed.length !== 1) return misplaced(`lands ${landed.length} times`)

    const [target] = landed
    const around = drawn.filter((each) => each !== target && each.contains(target))
    // What holds an overlay's surface in place is not seen, and does not count.
    const isSurface = target.popover || around.some(isRaised)
    if (around.length > 0 && !isSurface) return misplaced('lands on an inner element')
    if (!target.dataset.slot) return [fault(`${name} has no data-slot`)]

    const classes = [...target.classList]
    const own = classes.filter((each) => !rivals.split(' ').includes(each))
    const merged = cn(own, rivals).split(' ')
    const lost = rivals.split(' ').filter((each) => !classes.includes(each))
    const beaten = own.filter((each) => !merged.includes(each) && cn(own).includes(each))
    return [...lost, ...beaten].map((each) => fault(`The class of ${name} does not win: ${each}`))
  })
}

const typesOf = (prop) => [prop?.type ?? prop].flat()

async function nullFaults(instance, name) {
  const faults = []
  for (const [prop, options] of Object.entries(instance.type.props ?? {})) {
    if (prop === 'class' || !typesOf(options).includes(Array)) continue
    const errors = await withProps(instance, { [prop]: null }, (thrown) => thrown)
    faults.push(...errors.map((error) => fault(`${name} throws for a null ${prop}: ${error}`)))
  }
  return faults
}

const Marker = () => h('svg', { 'data-marker': '' })

/** A name must draw an icon wherever a component does, as a prop or in a list's entries. */
async function iconFaults(instance, name) {
  const isEntry = (each) => typeof each?.label === 'string' || typeof each?.title === 'string'
  const withIcon = (icon) =>
    Object.fromEntries(
      Object.entries(toRaw(instance.props)).flatMap(([prop, value]) => {
        if (/^icon$|Icon$/.test(prop)) return [[prop, icon]]
        if (!Array.isArray(value) || !value.some(isEntry)) return []
        return [[prop, value.map((each) => (isEntry(each) ? { ...each, icon } : each))]]
      }),
    )
  if (Object.keys(withIcon()).length === 0) return []

  const count = (selector) => () => document.querySelectorAll(selector).length
  const places = await withProps(instance, withIcon(Marker), count('[data-marker]'))
  const drawn = await withProps(instance, withIcon('trash'), count('svg[class*=trash]'))
  return drawn < places ? [fault(`${name} does not draw a named icon`)] : []
}

/** Props of the right kinds, for a component that no demo shows. */
function stubsFor(component) {
  const stubs = new Map([
    [Array, []],
    [String, 'a'],
    [Number, 1],
    [Function, () => {}],
  ])
  return Object.fromEntries(
    Object.entries(component.props ?? {})
      .filter(([, options]) => options?.required)
      .map(([prop, options]) => [prop, stubs.get(typesOf(options)[0]) ?? {}]),
  )
}

/** Mounts a component with no parent around it, and gives `look` its instance and what it threw. */
async function alone(component, props, look) {
  const errors = []
  const host = document.body.appendChild(document.createElement('div'))
  const app = createApp({ render: () => h(component, props) })
  app.config.errorHandler = (error) => errors.push(error)
  app.mount(host)
  await nextTick()
  const result = await look(host._vnode.component.subTree.component, errors)
  app.unmount()
  host.remove()
  return result
}

/** Tries an item's components in the demos that show them, and the rest on their own. */
export function createInspector(components) {
  const faults = []
  const classResults = new Map()
  const shownWith = new Map()

  async function probe(instance, name) {
    // A closed overlay has no surface for a class, so a later instance may still pass.
    const before = classResults.get(name)
    if (!before || before.some(({ message }) => message.endsWith('lands 0 times')))
      classResults.set(name, (await classFaults(instance, name)) ?? before)
    faults.push(...(await iconFaults(instance, name)))
    if (!instance.isUnmounted) faults.push(...(await nullFaults(instance, name)))
  }

  return {
    /** Call it last for a demo, which it may leave in any state. */
    async inspectPage() {
      const earlier = takeWarnings()
      faults.push(...partFaults())
      for (const [name, component] of components) {
        const all = liveInstances().filter(({ type }) => type === component)
        const instance = all.find((each) => drawnBy(each).length > 0) ?? all[0]
        if (!instance) continue
        if (!shownWith.has(name)) shownWith.set(name, { ...toRaw(instance.props) })
        await probe(instance, name)
      }
      // What is tried here may rightly warn. What the demo itself said must still fail its test.
      takeWarnings()
      globalThis.consoleWarnings.push(...earlier)
    },

    async finish() {
      for (const [name, component] of components) {
        await alone(component, shownWith.get(name) ?? stubsFor(component), (instance, errors) => {
          faults.push(...errors.map((error) => fault(`${name} throws on its own: ${error}`)))
          return errors.length === 0 && !shownWith.has(name) && probe(instance, name)
        })
      }
      takeWarnings()
      return [...faults, ...[...classResults.values()].flatMap((each) => each ?? [])]
    },
  }
}
