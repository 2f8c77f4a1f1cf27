import { computed, shallowRef, watch } from 'vue'
import type { ComputedRef, Ref, WritableComputedRef } from 'vue'

/** What some text stands for, and what is wrong with it, if anything. */
export interface ParsedInput<Value> {
  value: Value
  error?: string
}

export interface InputFieldOptions<Value> {
  /** The text for a value. */
  format: (value: Value) => string
  /** The value for some text. */
  parse: (text: string) => ParsedInput<Value>
}

export interface InputField {
  /** What the input shows. Writing it updates the value. */
  text: WritableComputedRef<string>
  /** Why the text cannot be read. */
  error: ComputedRef<string | undefined>
  /** Bind to `input`, with `text` bound to `value`. Unlike `v-model`, it reports text that is being composed. */
  onInput: (event: Event) => void
  /** Tidies readable text into its formatted form. Unreadable text stays, to be corrected. */
  commit: () => void
  /** Drops what was typed and shows the value. */
  revert: () => void
}

/** Edits a value as text, without rewriting that text under the user's caret. */
export function useInputField<Value>(
  model: Ref<Value>,
  { format, parse }: InputFieldOptions<Value>,
): InputField {
  const draft = shallowRef<ParsedInput<Value> & { text: string }>()

  const text = computed({
    get: () => draft.value?.text ?? format(model.value),
    set(typed: string) {
      const parsed = parse(typed)
      draft.value = { ...parsed, text: typed }
      model.value = parsed.value
    },
  })

  function revert(): void {
    draft.value = undefined
  }

  // A value that did not come from the text replaces it.
  watch(model, (value) => {
    if (draft.value && format(value) !== format(draft.value.value)) revert()
  })

  return {
    text,
    error: computed(() => draft.value?.error),
    onInput: (event) => (text.value = (event.target as HTMLInputElement).value),
    commit: () => draft.value?.error ?? revert(),
    revert,
  }
}

/** A `parse` for plain text that applies the modifiers of `v-model.trim` and `v-model.number`. */
export function parseWithModifiers(
  text: string,
  modifiers: { trim?: boolean; number?: boolean } = {},
): ParsedInput<string | number> {
  const number = modifiers.number ? Number.parseFloat(text) : Number.NaN
  if (!Number.isNaN(number)) return { value: number }
  return { value: modifiers.trim ? text.trim() : text }
}
