import { computed, mergeProps, useAttrs } from 'vue'
import type { ComputedRef, Ref } from 'vue'
import { useFormControl } from '@/lib/form-control'
import type { FormControlOptions, FormControlProps } from '@/lib/form-control'
import { isDevelopment, warnOf } from '@/lib/warn'
import type { VibeFieldChoiceProps } from './types'

export interface Checkable {
  element: () => HTMLInputElement | null | undefined
  /** Everything for the `VibeFieldChoice` but its look. */
  choiceProps: ComputedRef<Record<string, unknown>>
  focus: () => void
}

/** The behaviour of a checkbox or a switch, given the `VibeFieldChoice` that it renders. */
export function useCheckable(
  props: FormControlProps<boolean> & Pick<VibeFieldChoiceProps, 'label' | 'description'>,
  emit: FormControlOptions<boolean>['emit'],
  choice: Readonly<Ref<{ input: HTMLInputElement | null } | null>>,
): Checkable {
  const element: Checkable['element'] = () => choice.value?.input
  const { value, attrs, native, leave, focus } = useFormControl({
    props,
    emit,
    element,
    empty: false,
  })

  // The attribute would tick the box and leave the value behind. `v-model:checked` has its own warning.
  const given = useAttrs()
  if (isDevelopment && 'checked' in given && !('onUpdate:checked' in given)) {
    warnOf('`checked` does not set the value. Use v-model, model-value or default-value.')
  }

  const choiceProps = computed(() =>
    mergeProps(
      {
        type: 'checkbox',
        checked: value.value,
        label: props.label,
        description: props.description,
        readonly: props.readonly,
        onToggle: (checked: boolean) => (value.value = checked),
        onFocusout: leave,
      },
      native.value,
      attrs.value,
    ),
  )

  return { element, choiceProps, focus }
}
