<script setup lang="ts" generic="Model extends ToggleGroupValue = string | null">
import { computed, useTemplateRef } from 'vue'
import { ButtonGroupOrientations, buttonGroupVariants } from '@/components/vibe/button-group'
import { toggleInList, toOptions, VibeFieldValue } from '@/components/vibe/control-value'
import type { OptionValue } from '@/components/vibe/control-value'
import { ToggleSizes, ToggleVariants } from '@/components/vibe/toggle'
import { cn } from '@/lib/cn'
import { useFormControl } from '@/lib/form-control'
import { checkValues } from '@/lib/warn'
import { toggleGroupContext } from './context'
import { useRovingButtons } from './roving'
import type { ToggleGroupValue, VibeToggleGroupProps } from './types'
import VibeToggleGroupItem from './VibeToggleGroupItem.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeToggleGroupProps<Model>>(), {
  variant: 'outline',
  size: 'md',
  orientation: 'horizontal',
})

const emit = defineEmits<{
  /** A toggle was pressed or released. */
  'update:modelValue': [value: Model]
}>()

defineSlots<{
  /** The items. */
  default?: () => unknown
}>()

checkValues(props, {
  variant: ToggleVariants,
  size: ToggleSizes,
  orientation: ButtonGroupOrientations,
})

const element = useTemplateRef<HTMLElement>('group')
const { value, attrs, native, isDisabled, leave, focus } = useFormControl<ToggleGroupValue>({
  props,
  emit: (event, next) => emit(event, next as Model),
  element,
  empty: props.multiple ? [] : null,
  isGroup: true,
})
const { onKeydown, placeTabStop } = useRovingButtons(element)

const pressed = computed(() => [value.value ?? []].flat())

function toggle(each: OptionValue): void {
  const next = toggleInList(pressed.value, each)
  if (props.mandatory && next.length === 0) return
  value.value = props.multiple ? next : (next.slice(-1)[0] ?? null)
}

toggleGroupContext.provide({
  has: (each) => pressed.value.includes(each),
  toggle,
  isDisabled,
  look: props,
})

defineExpose({ focus })
</script>

<template>
  <div
    ref="group"
    role="group"
    :class="
      cn(
        'vibe-toggle-group',
        variant === 'outline'
          ? buttonGroupVariants({ orientation })
          : ['relative inline-flex w-fit gap-1', { 'flex-col': orientation === 'vertical' }],
        props.class,
      )
    "
    data-slot="toggle-group"
    :data-variant="variant"
    :data-size="size"
    :data-orientation="orientation"
    v-bind="attrs"
    @keydown="onKeydown"
    @focusin="placeTabStop"
    @focusout="leave"
  >
    <slot>
      <VibeToggleGroupItem
        v-for="option in toOptions(options)"
        :key="option.value"
        :value="option.value"
        :disabled="option.disabled"
        >{{ option.label }}</VibeToggleGroupItem
      >
    </slot>
    <VibeFieldValue :value="pressed" v-bind="native" @focus="focus" />
  </div>
</template>
