import { onDeactivated, shallowRef, watch } from 'vue'
import type { Ref, ShallowRef } from 'vue'
import { useInputField } from '@/composables/use-input-field'
import type { InputField, InputFieldOptions } from '@/composables/use-input-field'
import { useFormControl } from '@/lib/form-control'
import type { FormControl, FormControlOptions } from '@/lib/form-control'

interface DateInputOptions<Value> extends Pick<FormControlOptions<Value | null>, 'props' | 'emit'> {
  format: (value: Value) => string
  parse: InputFieldOptions<Value | null>['parse']
  /** Why a value is not allowed, if it is not. */
  check: (value: Value) => string | undefined
}

/** A picker's input and popup, whatever kind of value it has. */
export interface DateInput extends Omit<FormControl<unknown>, 'value'> {
  element: ShallowRef<HTMLInputElement | null>
  field: InputField
  isOpen: Ref<boolean>
}

/** The state of both pickers: a form control that is edited as text, with a calendar to open. */
export function useDateInput<Value>({
  props,
  emit,
  format,
  parse,
  check,
}: DateInputOptions<Value>): DateInput & FormControl<Value | null> {
  const element = shallowRef<HTMLInputElement | null>(null)
  const control = useFormControl<Value | null>({
    props,
    emit,
    element,
    empty: null,
    problem,
    onLeave,
    onReset,
  })
  const field = useInputField(control.value, {
    format: (value) => (value ? format(value) : ''),
    parse: (typed) => (typed.trim() ? parse(typed) : { value: null }),
  })

  function problem(): string | undefined {
    const { value } = control.value
    return field.error.value ?? (value ? check(value) : undefined)
  }

  function onLeave(): void {
    field.commit()
  }

  function onReset(): void {
    field.revert()
  }

  const isOpen = shallowRef(false)
  onDeactivated(() => (isOpen.value = false))
  watch([isOpen, () => props.readonly], () => (isOpen.value &&= !props.readonly))

  return { ...control, element, field, isOpen }
}
