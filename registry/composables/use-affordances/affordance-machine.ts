import type { AffordanceFlags, AffordanceState } from './affordance-types'

/** What holds a control down: a pointer's id, or the name of a key or button. */
export type AffordanceHolder = number | string

/** What is physically so, whichever affordances are on. */
export interface AffordanceFacts {
  isHovered?: boolean
  isFocused?: boolean
  isSelected?: boolean
  /** The first pointer or key to go down. Others are ignored until it lets go. */
  hold?: { by: AffordanceHolder; isOver: boolean; isDragging: boolean }
  peek?: 'hover' | 'hold'
}

export type AffordanceAction =
  | { type: 'hover' | 'focus' | 'select'; is: boolean }
  | { type: 'down' | 'move'; by: AffordanceHolder; isOver: boolean; isDragging: boolean }
  | { type: 'up'; by: AffordanceHolder }
  | { type: 'linger' | 'dismiss' | 'cancel' }

function release(facts: AffordanceFacts): AffordanceFacts {
  return { ...facts, hold: undefined, peek: facts.peek === 'hover' ? 'hover' : undefined }
}

export function nextAffordanceFacts(
  facts: AffordanceFacts,
  action: AffordanceAction,
): AffordanceFacts {
  const { hold, peek } = facts

  switch (action.type) {
    case 'hover':
      return {
        ...facts,
        isHovered: action.is,
        peek: action.is || peek === 'hold' ? peek : undefined,
      }
    case 'focus':
      // A key's release goes wherever the focus went.
      return {
        ...(!action.is && typeof hold?.by === 'string' ? release(facts) : facts),
        isFocused: action.is,
      }
    case 'select':
      return { ...facts, isSelected: action.is }
    case 'down':
      return hold ? facts : { ...facts, hold: action }
    case 'move':
      if (hold?.by !== action.by) return facts
      return { ...facts, hold: { ...action, isDragging: hold.isDragging || action.isDragging } }
    case 'up':
      return hold?.by === action.by ? release(facts) : facts
    case 'cancel':
      return release(facts)
    case 'linger':
      if (peek || hold?.isDragging) return facts
      return { ...facts, peek: hold ? 'hold' : facts.isHovered ? 'hover' : undefined }
    case 'dismiss':
      return { ...facts, peek: undefined }
  }
}

/** The states to report. Each needs its own flag, and nothing else turns it on. */
export function affordanceStates(
  { hold, ...facts }: AffordanceFacts,
  flags: AffordanceFlags,
  isToggled: boolean,
): AffordanceState[] {
  const selected = flags.isSelectable && facts.isSelected
  const states = {
    hovered: flags.isHoverable && facts.isHovered,
    peeked: flags.isPeekable && facts.peek,
    pressed: flags.isPressable && hold?.isOver,
    toggled: flags.isToggleable && isToggled,
    sliding: flags.isSlideable && hold?.isDragging && !selected,
    selected,
    focused: flags.isFocusable && facts.isFocused,
  }
  return (Object.keys(states) as AffordanceState[]).filter((name) => states[name])
}

/** Whether letting go now is a press, and not the end of a peek, a slide or a selection. */
export function completesAffordancePress(facts: AffordanceFacts, flags: AffordanceFlags): boolean {
  const isDragUsed = flags.isSlideable || (flags.isSelectable && facts.isSelected)
  return !!facts.hold?.isOver && facts.peek !== 'hold' && !(facts.hold.isDragging && isDragUsed)
}
