import { computed, nextTick, onBeforeUnmount, ref, shallowReactive, shallowRef, watch } from 'vue'
import type { Ref } from 'vue'
import { formContext } from './context'
import type { RegisteredField } from './context'
import type { FormErrors } from './schema'
import type { FormApi, VibeFormProps } from './types'
import { useFormValidation } from './validation'
import { cloneValues, isSameValue, normalizePath, setValueAt, valueAt } from './values'

/** Focuses the first field on the page that has an error, or else the errors that have no field. */
async function focusFirstError(
  errors: FormErrors,
  fields: Set<RegisteredField>,
  element: HTMLFormElement | null,
): Promise<void> {
  await nextTick()
  const [first] = [...fields]
    .filter((field) => errors[field.path.value])
    .sort((a, b) => {
      const [left, right] = [a.element(), b.element()]
      const position = left && right ? left.compareDocumentPosition(right) : 0
      return position & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1
    })
  if (first) first.focus()
  else element?.querySelector<HTMLElement>('[data-slot=form-errors]')?.focus()
}

/** The state behind a `VibeForm`. */
export function useFormState<Values extends object, Output>(
  props: VibeFormProps<Values, Output>,
  element: Readonly<Ref<HTMLFormElement | null>>,
): { form: FormApi<Values>; restore: () => void } {
  const baseline = shallowRef(cloneValues(props.initialValues ?? ({} as Values)))
  const values = ref(cloneValues(baseline.value)) as Ref<Values>
  const fields = shallowReactive(new Set<RegisteredField>())
  const validation = useFormValidation(
    () => values.value,
    () => props.validationSchema,
    fields,
  )
  const isDirty = computed(() => !isSameValue(values.value, baseline.value))
  const isSubmitting = shallowRef(false)
  let resets = 0

  function restore(): void {
    resets++
    values.value = cloneValues(baseline.value)
    validation.clear()
  }

  async function validate(): Promise<{ output?: Output; isValid: boolean }> {
    const resetsAtStart = resets
    const wasReset = (): boolean => resets !== resetsAtStart
    validation.showAll()
    while (!wasReset()) {
      const result = await validation.run()
      if (result) return result
    }
    return { isValid: false }
  }

  // Getters, so that a template re-renders only for what it reads.
  const form: FormApi<Values> = {
    get values() {
      return values.value
    },
    get errors() {
      return validation.errors.value
    },
    get isDirty() {
      return isDirty.value
    },
    get isValidating() {
      return validation.isValidating.value
    },
    get isSubmitting() {
      return isSubmitting.value
    },
    touched: validation.touched,
    setValue(path, value) {
      setValueAt(values.value, normalizePath(path), value)
      validation.changed(normalizePath(path))
    },
    touch(path) {
      validation.touched[normalizePath(path)] = true
      void validation.run()
    },
    append: (path, item) => form.setValue(path, [...listAt(path), item]),
    remove(path, index) {
      form.setValue(
        path,
        listAt(path).filter((_, each) => each !== index),
      )
      // Rows have moved up, and what was known of each index is no longer true.
      validation.clear(normalizePath(path))
      void validation.run()
    },
    setErrors(errors) {
      validation.setServerErrors(errors)
      void focusFirstError(form.errors, fields, element.value)
    },
    validate: async () => (await validate()).isValid,
    async submit() {
      if (isSubmitting.value || props.disabled) return
      isSubmitting.value = true
      try {
        const { output, isValid } = await validate()
        if (!isValid) return await focusFirstError(form.errors, fields, element.value)
        // What is left are native rules, such as `pattern`, and controls outside any field.
        if (element.value?.reportValidity()) await props.onSubmit?.(output as Output, form)
      } finally {
        isSubmitting.value = false
      }
    },
    reset(next) {
      if (next) baseline.value = cloneValues(next)
      // Through the prototype: a control named "reset" hides the form's own method.
      if (element.value) HTMLFormElement.prototype.reset.call(element.value)
    },
  }

  function listAt(path: string): unknown[] {
    const list = valueAt(values.value, normalizePath(path))
    return Array.isArray(list) ? list : []
  }

  onBeforeUnmount(() => validation.clear())

  // Values that arrive late fill the form, but never overwrite what the user has typed.
  watch(
    () => cloneValues(props.initialValues),
    (next, previous) => {
      if (!next || isSameValue(next, previous)) return
      const wasDirty = isDirty.value
      baseline.value = next
      if (!wasDirty) restore()
    },
  )

  formContext.provide({
    form: form as FormApi<object>,
    fields,
    isDisabled: () => !!props.disabled,
    revalidate: validation.refresh,
  })

  return { form, restore }
}
