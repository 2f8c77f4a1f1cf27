import type { AffordanceAction, AffordanceFacts } from './affordance-machine'
import type { AffordanceFlags, AffordanceOptions, EventInfo } from './affordance-types'

/** What the pointer and keyboard listeners share. */
export interface AffordanceControl {
  element: HTMLElement
  options: () => AffordanceOptions
  facts: () => AffordanceFacts
  value: { value: number }
  send: (action: AffordanceAction, cause?: EventInfo) => void
  press: (cause: EventInfo) => void
}

const claimed = new WeakSet<Event>()

/** Whether a control may use an event. Of nested controls that would act on it, the inner one does. */
export function claimAffordanceEvent(event: Event, flags: AffordanceFlags): boolean {
  if (claimed.has(event)) return false
  if (flags.isPressable || flags.isToggleable || flags.isSlideable) claimed.add(event)
  return true
}
