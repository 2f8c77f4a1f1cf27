import type { ShortcutKeys } from './types'

const aliases: Record<string, string> = {
  ' ': 'space',
  'esc': 'escape',
  'return': 'enter',
  'del': 'delete',
  'up': 'arrowup',
  'down': 'arrowdown',
  'left': 'arrowleft',
  'right': 'arrowright',
}

/** One spelling for each key, whether it comes from a prop or from an event. */
export function keyName(key: string): string {
  const name = key.toLowerCase()
  return aliases[name] ?? name
}

export type Modifier = 'ctrl' | 'alt' | 'shift' | 'meta'

/** The modifiers to hold on this device, in the order in which they are written. */
export function modifiersOf(shortcut: ShortcutKeys, isApple: boolean): Modifier[] {
  const { ctrl, alt, shift, meta } = shortcut
  const held = { ctrl: ctrl && !isApple, alt, shift, meta: meta || (ctrl && isApple) }
  return (['ctrl', 'alt', 'shift', 'meta'] as const).filter((modifier) => held[modifier])
}

const printableAscii = /^[\x20-\x7E]+$/
const letterOrDigitCode = /^(?:Key|Digit)(.)$/
const digitCode = /^Digit(.)$/

function isKey(event: KeyboardEvent, name: string): boolean {
  if (keyName(event.key) === name) return true
  // Option, Shift on a digit and non-Latin layouts all change the character, so go by position.
  const isAltered = !printableAscii.test(event.key) || event.key === 'Dead'
  const position = isAltered ? letterOrDigitCode : digitCode
  return position.exec(event.code)?.[1]?.toLowerCase() === name
}

const symbol = /^[^\p{L}\d]$/u

export function matchesKeys(event: KeyboardEvent, key: string, modifiers: Modifier[]): boolean {
  // Autofill sends `keydown` events that have no key.
  if (!event.key || event.isComposing) return false

  const name = keyName(key)
  // Whether a symbol such as "?" or "/" takes Shift depends on the keyboard's layout.
  const isShiftFree = symbol.test(name) && !modifiers.includes('shift')
  return (
    isKey(event, name) &&
    event.ctrlKey === modifiers.includes('ctrl') &&
    event.altKey === modifiers.includes('alt') &&
    event.metaKey === modifiers.includes('meta') &&
    (isShiftFree || event.shiftKey === modifiers.includes('shift'))
  )
}

const fields =
  'textarea, select, [role=combobox], [role=textbox], input:not([type=checkbox], [type=radio], [type=button], [type=submit], [type=reset])'
const pressables = 'a[href], button, input, summary, [role=button]'

/** True when a bare key is text for the focused field, or presses the focused control. */
export function belongsToFocus(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey) return false

  // `event.target` would stop at the host of a shadow root.
  const [target] = event.composedPath()
  if (!(target instanceof HTMLElement)) return false
  const isPress = event.key === 'Enter' || event.key === ' '
  return (
    target.isContentEditable || target.matches(fields) || (isPress && target.matches(pressables))
  )
}
