import type { Ref } from 'vue'
import { createContext } from '@/lib/context'

/** What a field knows of the control inside it. */
export interface FieldControl {
  /** Tells the control from any other in the field. */
  key: string
  /** The id for the label to point at. */
  id: Readonly<Ref<string>>
  /** What the control holds, which is its default until a form has a value for it. */
  value: Readonly<Ref<unknown>>
  /** Why the control's input cannot be used, if it cannot. */
  problem: Readonly<Ref<string | undefined>>
  /** The same, once it is time to say so. */
  message: Readonly<Ref<string | undefined>>
  isRequired: Readonly<Ref<boolean>>
  isDisabled: Readonly<Ref<boolean>>
  focus: () => void
}

/** A form's hold on one value. */
export interface FieldBinding {
  value: Readonly<Ref<unknown>>
  change: (value: unknown) => void
  blur: () => void
}

export interface FieldContext {
  props: { name?: string; required?: boolean; disabled?: boolean; binding?: FieldBinding }
  controlId: string
  labelId: Readonly<Ref<string | undefined>>
  describedBy: Readonly<Ref<string | undefined>>
  isInvalid: Readonly<Ref<boolean>>
  /** The controls inside, in a reactive list. The field speaks for the first alone. */
  controls: FieldControl[]
}

export const fieldContext = createContext<FieldContext>('VibeField')
export const fieldKey = fieldContext.key

/** Keeps the calling component's descendants from binding to the field around it. */
export function isolateFromField(): void {
  fieldContext.provide(undefined)
}

/** Joins ids for an ARIA attribute, which is left out when there are none. */
export function joinIds(...ids: unknown[]): string | undefined {
  return ids.filter(Boolean).join(' ') || undefined
}
