import {
  computed,
  onBeforeUnmount,
  onMounted,
  shallowRef,
  toValue,
  useAttrs,
  useId,
  watch,
} from 'vue'
import type { ComputedRef, MaybeRefOrGetter, WritableComputedRef } from 'vue'
import { useControllableState } from '@/composables/use-controllable-state'
import { checkModel } from '@/lib/warn'
import { afterPress, focusControl } from './control-focus'
import { useNativeForm } from './control-native-form'
import { fieldContext, isolateFromField, joinIds } from './field-context'

export * from './control-focus'
export * from './field-context'

export interface FormControlProps<Value> {
  modelValue?: Value
  defaultValue?: Value
  name?: string
  required?: boolean
  readonly?: boolean
  disabled?: boolean
  invalid?: boolean
}

export interface FormControlOptions<Value> {
  props: FormControlProps<Value>
  emit: (event: 'update:modelValue', value: NoInfer<Value>) => void
  /** The element that `attrs` are bound to. */
  element: MaybeRefOrGetter<HTMLElement | null | undefined>
  /** The value when there is none. */
  empty: NoInfer<Value>
  /** The element holds several inputs, so a `<label for>` cannot name it. */
  isGroup?: boolean
  /** Why what the user entered cannot be used. While there is a reason, forms are blocked. */
  problem?: () => string | undefined
  /** Focus has left the control. */
  onLeave?: () => void
  /** The form was reset: drop whatever is not in the value, such as half-typed text. */
  onReset?: () => void
}

export interface FormControl<Value> {
  /** Writing it does nothing while the control is `readonly`. */
  value: WritableComputedRef<Value>
  id: ComputedRef<string>
  /** For the semantic element: the component's attributes, with the field's id and ARIA. */
  attrs: ComputedRef<Record<string, unknown>>
  /** For the element that is submitted. */
  native: ComputedRef<{ name?: string; form?: string; required: boolean; disabled: boolean }>
  /** The id of the field's label, for naming a further part such as a list. */
  labelId: ComputedRef<string | undefined>
  isDisabled: ComputedRef<boolean>
  /** Props for a `VibeFieldError`, which shows the problem where there is no field to do it. */
  error: ComputedRef<{ id: string; message?: string } | undefined>
  /** Shows the problem now. Otherwise it waits for a blur or a submit. */
  reveal: () => void
  /** Bind to `focusout` on the control's outermost element. */
  leave: (event?: FocusEvent) => void
  focus: () => void
}

/** Makes a control work with `v-model`, in a plain `<form>`, and inside a field. */
export function useFormControl<Value>(options: FormControlOptions<Value>): FormControl<Value> {
  const { props } = options
  const given = useAttrs()
  const ownId = useId()
  const context = fieldContext.inject()
  const element = (): HTMLElement | null | undefined => toValue(options.element)
  const focus = (): void => focusControl(element())
  isolateFromField()
  checkModel()

  const field = computed(() => (context?.controls[0]?.key === ownId ? context : undefined))
  const binding = computed(() => field.value?.props.binding)
  const id = computed(() => String(given.id ?? field.value?.controlId ?? ownId))
  const labelId = computed(() => field.value?.labelId.value)
  const isRequired = computed(() => !!(props.required || field.value?.props.required))
  const isDisabled = computed(() => !!(props.disabled || context?.props.disabled))

  const state = useControllableState<Value | undefined>({
    value: () =>
      props.modelValue === undefined ? (binding.value?.value.value as Value) : props.modelValue,
    defaultValue: () => props.defaultValue,
  })
  const value: WritableComputedRef<Value> = computed({
    get: () => state.value ?? options.empty,
    set: (next) => props.readonly || change(next),
  })

  function change(next: Value): void {
    if (Object.is(next, value.value)) return
    state.value = next
    binding.value?.change(next)
    options.emit('update:modelValue', next)
  }

  const problem = computed(() =>
    isDisabled.value || props.readonly ? undefined : options.problem?.(),
  )
  const isRevealed = shallowRef(false)
  const message = computed(() => (isRevealed.value ? problem.value : undefined))
  const error = computed(() =>
    field.value ? undefined : { id: `${ownId}-error`, message: message.value },
  )

  const self = { key: ownId, id, value, problem, message, isRequired, isDisabled, focus }
  context?.controls.push(self)
  onBeforeUnmount(() => context?.controls.splice(context.controls.indexOf(self), 1))

  function reveal(): void {
    isRevealed.value = !!problem.value
  }

  // Once a problem is put right, the next one waits its turn again.
  onMounted(() => watch(problem, (now) => (isRevealed.value &&= !!now)))

  function leave(event?: FocusEvent): void {
    const root = event?.currentTarget as Node | undefined
    if (root?.contains(event?.relatedTarget as Node | null)) return
    options.onLeave?.()
    afterPress(() => {
      reveal()
      binding.value?.blur()
    })
  }

  const { modelValue } = props
  const firstValue = Array.isArray(modelValue) ? ([...modelValue] as Value) : modelValue
  useNativeForm({
    element,
    problem,
    onInvalid: reveal,
    onReset() {
      // A bound value is the form's to restore.
      if (!binding.value) change(props.defaultValue ?? firstValue ?? options.empty)
      isRevealed.value = false
      options.onReset?.()
    },
  })

  const attrs = computed(() => ({
    'data-control': '',
    'data-readonly': props.readonly || undefined,
    'aria-invalid': props.invalid || field.value?.isInvalid.value || !!message.value || undefined,
    'aria-labelledby': options.isGroup ? labelId.value : undefined,
    ...given,
    'id': id.value,
    'aria-describedby': joinIds(
      given['aria-describedby'],
      field.value?.describedBy.value,
      message.value && error.value?.id,
    ),
  }))

  const native = computed(() => ({
    name: props.name ?? field.value?.props.name,
    form: given.form as string | undefined,
    required: isRequired.value && !props.readonly,
    disabled: isDisabled.value,
  }))

  return { value, id, attrs, native, labelId, isDisabled, error, reveal, leave, focus }
}
