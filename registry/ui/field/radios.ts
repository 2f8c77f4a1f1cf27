import { nextTick } from 'vue'
import type { FormControl } from '@/lib/form-control'

type NativeAttrs = FormControl<unknown>['native']['value']

/**
 * Radios need a shared name for their arrow keys, so an unnamed group takes its id for one. An empty
 * `form` then keeps that name out of the submitted data, unless the form has to check the group.
 */
export function radioAttrs(native: NativeAttrs, id: string): NativeAttrs {
  if (native.name) return native
  return { ...native, name: id, form: native.required ? native.form : '' }
}

/**
 * The browser moves the dot at once. This moves it back if the group's owner refuses, or if a click
 * is cancelled in a simulated DOM, which then leaves the group with no dot.
 */
export async function syncRadios(event: Event, value: () => unknown): Promise<void> {
  const { name } = event.target as HTMLInputElement
  const radios = (event.currentTarget as Element).querySelectorAll<HTMLInputElement>('[type=radio]')
  await nextTick()
  // A control in a radio's label has radios and changes of its own.
  if (radios[0]?.name !== name) return
  for (const radio of Array.from(radios))
    if (radio.name === name) radio.checked = radio.value === String(value())
}
