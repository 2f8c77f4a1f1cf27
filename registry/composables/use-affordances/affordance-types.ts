import type { ComputedRef, HTMLAttributes } from 'vue'

export type AffordanceState =
  'hovered' | 'peeked' | 'pressed' | 'toggled' | 'sliding' | 'selected' | 'focused'

export interface AffordanceFlags {
  /** Report `hovered` while a mouse or pen is over it. */
  isHoverable?: boolean
  /** Report `peeked` after a lingering hover or a long press. */
  isPeekable?: boolean
  /** Report `pressed` while a pointer, Space or Enter is down on it. */
  isPressable?: boolean
  /** Flip `toggled` on each completed press. */
  isToggleable?: boolean
  /** Report `sliding` while it is dragged or an arrow key is down, and move its value. */
  isSlideable?: boolean
  /** Report `selected` while its content is selected. This takes precedence over sliding. */
  isSelectable?: boolean
  /** Report `focused` while it, or something in it, has focus. */
  isFocusable?: boolean
}

export interface AffordanceSettings extends AffordanceFlags {
  /** Ignore all input, and leave the tab order. */
  disabled?: boolean
  /** The ARIA role, in place of `button` or `slider`. It decides which ARIA states are set. */
  role?: string
  /** Milliseconds of hover or press before a peek. 500 unless you set it. */
  peekDelay?: number
  /** Whether it is toggled, when you own that. */
  toggled?: boolean
  /** Whether it starts toggled when nobody owns that. */
  defaultToggled?: boolean
  /** The value that sliding moves, when you own it. */
  value?: number
  /** Where the value starts when nobody owns it. `min` unless you set it. */
  defaultValue?: number
  /** The value at the start edge. 0 unless you set it. */
  min?: number
  /** The value at the end edge. 100 unless you set it. */
  max?: number
  /** The gap between values. 1 unless you set it. */
  step?: number
  /** The axis that it slides along. Horizontal unless you set it. */
  orientation?: 'horizontal' | 'vertical'
}

export interface AffordanceOptions extends AffordanceSettings {
  /** The state changed. `inputEvents` is empty when the cause was an option. */
  onStateChange?: (
    newState: AffordanceState[],
    oldState: AffordanceState[],
    inputEvents: EventInfo[],
  ) => void
  /** A press was completed, by any means. */
  onPress?: (event: EventInfo) => void
  /** A press asks for `toggled` to change. */
  onToggledChange?: (toggled: boolean) => void
  /** Sliding asks for `value` to change. */
  onValueChange?: (value: number) => void
  /** A pointer entered, left, moved, went down or came up. */
  onPointerInput?: (event: EventInfo<PointerInput>) => void
  /** Focus came or went. */
  onFocusInput?: (event: EventInfo<FocusInput>) => void
  /** A key went down or came up. */
  onKeyboardInput?: (event: EventInfo<KeyboardInput>) => void
  /** A drag that began on it started, moved or ended. */
  onDragInput?: (event: EventInfo<DragInput>) => void
  /** The wheel turned over it, or it or its content scrolled. */
  onScrollInput?: (event: EventInfo<ScrollInput>) => void
}

export interface Affordances {
  /** The states that hold now. The array is replaced only when they change. */
  state: ComputedRef<AffordanceState[]>
  /** The value that sliding moves, kept between `min` and `max`. */
  value: ComputedRef<number>
  /** Role, ARIA states, tab stop, touch styles and a `data-*` flag per state. Bind them. */
  attrs: ComputedRef<HTMLAttributes>
}

export interface InputVector {
  x: number
  y: number
}

export interface InputModifiers {
  alt: boolean
  ctrl: boolean
  meta: boolean
  shift: boolean
}

export interface PointerInput {
  kind: 'pointer'
  pointerId: number
  /** `mouse`, `pen` or `touch`. */
  pointerType: string
  /** Pixels from the element's top left corner. */
  position: InputVector
  /** Pixels since this pointer's last event. */
  movement: InputVector
  /** Pixels per millisecond. */
  velocity: InputVector
  /** The bit mask of `PointerEvent.buttons`. */
  buttons: number
  pressure: number
  modifiers: InputModifiers
}

export interface DragInput extends Omit<PointerInput, 'kind'> {
  kind: 'drag'
  /** Pixels from where the pointer went down. */
  offset: InputVector
}

export interface KeyboardInput {
  kind: 'keyboard'
  key: string
  code: string
  repeat: boolean
  modifiers: InputModifiers
}

export interface FocusInput {
  kind: 'focus'
  isFocused: boolean
  /** Where the focus came from, or went. */
  relatedTarget: EventTarget | null
}

export interface ScrollInput {
  kind: 'scroll'
  /** How far the element that scrolled is scrolled. */
  offset: InputVector
  /** How far the wheel turned. Zero for a `scroll` event. */
  delta: InputVector
}

export interface GamepadInput {
  kind: 'gamepad'
  /** The button's index in the standard mapping. */
  button: number
  isPressed: boolean
}

/** What comes with no pointer or key: a screen reader's click, a selection, a delay running out. */
export interface DeviceInput {
  kind: 'device'
}

export type AffordanceInput =
  PointerInput | DragInput | KeyboardInput | FocusInput | ScrollInput | GamepadInput | DeviceInput

export interface EventInfo<Input extends AffordanceInput = AffordanceInput> {
  /** The DOM event's type, or `dragstart`, `drag`, `dragend`, `gamepad` or `linger`. */
  type: string
  /** Milliseconds, on the clock of `performance.now()`. */
  timestamp: number
  input: Input
}
