import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { effectScope, nextTick, shallowRef } from 'vue'
import { useAffordances } from '.'
import { affordanceStates, nextAffordanceFacts } from './affordance-machine'

const stateOf = {
  isHoverable: 'hovered',
  isPeekable: 'peeked',
  isPressable: 'pressed',
  isToggleable: 'toggled',
  isSlideable: 'sliding',
  isSelectable: 'selected',
  isFocusable: 'focused',
}
const flags = fc.record(
  Object.fromEntries(Object.keys(stateOf).map((name) => [name, fc.boolean()])),
)

test('the machine reports only what is on, and rests once everything lets go', () => {
  const holders = [1, 2, ' ', 'ArrowUp', 'gamepad']
  const action = fc.record({
    type: fc.constantFrom(
      'hover',
      'focus',
      'select',
      'down',
      'move',
      'up',
      'linger',
      'dismiss',
      'cancel',
    ),
    is: fc.boolean(),
    by: fc.constantFrom(...holders),
    isOver: fc.boolean(),
    isDragging: fc.boolean(),
  })
  const lettingGo = [
    ...holders.map((by) => ({ type: 'up', by })),
    ...['hover', 'focus', 'select'].map((type) => ({ type, is: false })),
    { type: 'linger' },
  ]
  const ending = fc.shuffledSubarray(lettingGo, { minLength: lettingGo.length })

  const property = fc.property(
    flags,
    fc.array(action, { size: 'medium' }),
    ending,
    (on, actions, end) => {
      const allowed = Object.keys(stateOf).flatMap((name) => (on[name] ? stateOf[name] : []))
      let facts = {}
      for (const each of [...actions, ...end]) {
        facts = nextAffordanceFacts(Object.freeze(facts), each)
        const states = affordanceStates(facts, on, false)
        if (states.some((state) => !allowed.includes(state))) return false
        if (states.includes('selected') && states.includes('sliding')) return false
      }
      return affordanceStates(facts, on, false).length === 0
    },
  )

  fc.assert(property, { seed: 7, numRuns: 3000 })
})

test('no order of DOM events and option changes leaves a state, timer or listener behind', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const element = document.body.appendChild(document.createElement('div'))
  element.style.cssText = 'position: fixed; inset: 0; width: 100px; height: 100px'
  const listen = vi.spyOn(EventTarget.prototype, 'addEventListener')

  const pointer =
    (type, pointerId, clientX = 50) =>
    () => {
      const pointerType = pointerId === 1 ? 'mouse' : 'touch'
      const init = { pointerId, pointerType, clientX, clientY: 50, buttons: 1, bubbles: true }
      ;(clientX > 100 ? document.body : element).dispatchEvent(new PointerEvent(type, init))
    }
  const key =
    (type, name, target = element) =>
    () =>
      target.dispatchEvent(new KeyboardEvent(type, { key: name, bubbles: true }))
  const keys = [' ', 'Enter', 'ArrowUp', 'Escape', 'Meta']
  const pointerTypes = ['enter', 'leave', 'down', 'move', 'up', 'cancel']
  const steps = [
    ...pointerTypes.flatMap((type) => [1, 2, 3].map((id) => pointer(`pointer${type}`, id))),
    ...[1, 2].flatMap((id) => [pointer('pointermove', id, 80), pointer('pointermove', id, 300)]),
    ...keys.flatMap((name) => [key('keydown', name), key('keyup', name)]),
    ...['focusin', 'focusout', 'contextmenu', 'click'].map(
      (type) => () => element.dispatchEvent(new Event(type)),
    ),
    () => vi.advanceTimersByTime(600),
  ]
  // Everything ends elsewhere on the page, where the element itself hears nothing.
  const lettingGo = [
    ...[1, 2, 3].map((id) => pointer('pointerup', id, 300)),
    ...keys.map((name) => key('keyup', name, document.body)),
    pointer('pointerover', 1, 300),
    () => document.body.dispatchEvent(new FocusEvent('focusin')),
    () => vi.advanceTimersByTime(600),
  ]
  const change = fc.tuple(flags, fc.nat(4)).map(([on, odds]) => ({ ...on, disabled: odds === 0 }))
  const step = fc.oneof(
    { arbitrary: fc.constantFrom(...steps), weight: 12 },
    { arbitrary: change, weight: 1 },
  )

  const property = fc.asyncProperty(flags, fc.array(step, { size: 'medium' }), async (on, run) => {
    listen.mockClear()
    const options = shallowRef(on)
    const scope = effectScope()
    const { state } = scope.run(() => useAffordances(element, options))

    for (const each of [...run, ...lettingGo]) {
      if (typeof each === 'function') each()
      else options.value = each
      await nextTick()
    }
    const leftOver = state.value.filter((name) => name !== 'toggled')
    const onWindow = listen.mock.calls.filter(
      (_, index) => (listen.mock.contexts[index] ?? window) === window,
    )
    const stillListening = onWindow.filter(([, , settings]) => !settings.signal.aborted)
    scope.stop()
    expect([leftOver, stillListening, vi.getTimerCount()]).toEqual([[], [], 0])
  })

  await fc.assert(property, { seed: 7, numRuns: 400 }).finally(() => element.remove())
})
