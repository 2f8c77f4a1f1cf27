import { watch } from 'vue'

export type AffordanceListeners = {
  [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type]) => void
}

/** Runs `start` while `source` is truthy, again when it changes, and aborts the signal after. */
export function whileAffordance<Value>(
  source: () => Value,
  start: (signal: AbortSignal, value: NonNullable<Exclude<Value, false>>) => void,
): void {
  watch(
    source,
    (value, _previous, onCleanup) => {
      if (!value) return
      const running = new AbortController()
      start(running.signal, value as NonNullable<Exclude<Value, false>>)
      onCleanup(() => running.abort())
    },
    // At once: a release can follow its press within one tick.
    { flush: 'sync', immediate: true },
  )
}

export function addAffordanceListeners(
  target: EventTarget,
  listeners: AffordanceListeners,
  options: AddEventListenerOptions,
): void {
  for (const [type, listener] of Object.entries(listeners)) {
    target.addEventListener(type, listener as EventListener, options)
  }
}

const selectionReaders = new Set<() => void>()

function readSelection(): void {
  for (const read of selectionReaders) read()
}

/** Reports whether any of an element is selected. One listener serves every element. */
export function followSelection(
  element: Element,
  signal: AbortSignal,
  report: (isSelected: boolean) => void,
): void {
  function read(): void {
    const selection = getSelection()
    report(!!selection && !selection.isCollapsed && selection.containsNode(element, true))
  }
  if (selectionReaders.size === 0) document.addEventListener('selectionchange', readSelection)
  selectionReaders.add(read)
  read()

  signal.addEventListener('abort', () => {
    selectionReaders.delete(read)
    if (selectionReaders.size === 0) document.removeEventListener('selectionchange', readSelection)
  })
}

function connectedGamepads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad): pad is Gamepad => pad !== null)
  } catch {
    // Insecure pages lack the method, and a permissions policy makes it throw.
    return []
  }
}

/**
 * Reports the primary button, and `undefined` when the last gamepad goes. Buttons have no events,
 * so this polls, but only while a gamepad is connected.
 */
export function followGamepad(signal: AbortSignal, report: (isDown?: boolean) => void): void {
  let frame = 0
  // A button that is already down belongs to whatever had the focus before.
  let wasDown = true

  function poll(): void {
    cancelAnimationFrame(frame)
    const pads = connectedGamepads()
    if (pads.length === 0) {
      report()
      return
    }
    frame = requestAnimationFrame(poll)
    const isDown = pads.some((pad) => pad.buttons[0]?.pressed)
    if (isDown === wasDown) return
    wasDown = isDown
    report(isDown)
  }
  addEventListener('gamepadconnected', poll, { signal })
  signal.addEventListener('abort', () => cancelAnimationFrame(frame))
  poll()
}
