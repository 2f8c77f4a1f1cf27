<script setup lang="ts" generic="Value extends string | number = string">
import { computed, useTemplateRef } from 'vue'
import { controlButtonVariants, ControlSizes, controlVariants } from '@/components/vibe/control'
import { VibeFieldValue, type ChoiceOption } from '@/components/vibe/control-value'
import { ChevronDownIcon, XIcon } from '@/components/vibe/icon'
import {
  useOptionList,
  useOptions,
  VibeOptionPopup,
  VibeOptionScope,
} from '@/components/vibe/option-list'
import { cn } from '@/lib/cn'
import { useFormControl } from '@/lib/form-control'
import { useLabels } from '@/lib/labels'
import { checkValues } from '@/lib/warn'
import { useSelectKeys } from './keys'
import type { VibeSelectProps } from './types'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeSelectProps<Value>>(), { size: 'md' })

const emit = defineEmits<{
  /** An option was chosen, or the choice was cleared. */
  'update:modelValue': [value: Value | null]
}>()

defineSlots<{
  /** `VibeOption` and `VibeOptionGroup` parts. */
  default?: () => unknown
  /** What the button shows of the chosen option. */
  value?: (props: { option: ChoiceOption<Value> }) => unknown
  /** What a row from `options` shows. */
  option?: (props: { option: ChoiceOption<Value> }) => unknown
}>()

const word = useLabels('select', { clear: 'Clear', empty: 'No options.' }, props)

const element = useTemplateRef<HTMLElement>('button')
const { value, id, attrs, native, labelId, leave, focus } = useFormControl<Value | null>({
  props,
  emit,
  element,
  empty: null,
  onLeave,
})

const { options: all, reorder } = useOptions(() => props.options)
const list = useOptionList<Value>({
  options: () => all.value,
  chosen: () => (value.value === null ? [] : [value.value]),
  onOpen: reorder,
  onChoose(option) {
    value.value = option.value
    list.close()
  },
})
const onKeydown = useSelectKeys(list)

checkValues(props, { size: ControlSizes })

/** A value with no option is still submitted, so it is still shown. */
const chosen = computed(() => {
  const wanted = value.value
  const found = all.value.find((option) => option.value === wanted)
  return found || wanted === null || wanted === '' ? found : { value: wanted, label: `${wanted}` }
})

function onLeave(): void {
  list.close()
}

function toggle(): void {
  // Safari does not focus a button that is clicked.
  focus()
  if (!props.readonly) list.toggleByPointer()
}

function clear(): void {
  if (props.clearable) value.value = null
  focus()
}

defineExpose({ focus })
</script>

<template>
  <div
    :class="cn('vibe-select', controlVariants({ size, frame: true }), props.class)"
    data-slot="select"
    :data-size="size"
    @focusout="leave"
  >
    <VibeOptionScope>
      <template #options><slot /></template>
      <!-- Firefox clicks a button when Space is released, even if the key's press was handled. -->
      <button
        ref="button"
        type="button"
        :disabled="native.disabled"
        :aria-required="native.required || undefined"
        :aria-readonly="readonly || undefined"
        :data-placeholder="!chosen || undefined"
        class="flex min-w-0 flex-1 cursor-pointer items-center gap-2 self-stretch text-start outline-none before:absolute before:inset-0 disabled:cursor-not-allowed data-placeholder:text-muted-foreground data-readonly:cursor-default pointer-coarse:text-base [&>svg]:size-4 [&>svg]:shrink-0"
        v-bind="{ ...list.ownerAttrs.value, ...attrs }"
        @mousedown.prevent
        @click="toggle"
        @keydown="readonly || onKeydown($event)"
        @keydown.delete="clear"
        @keyup.space.prevent
      >
        <slot v-if="chosen" name="value" :option="chosen"
          ><span class="truncate">{{ chosen.label }}</span></slot
        >
        <span v-else class="truncate">{{ placeholder }}</span>
      </button>
      <button
        v-if="clearable && chosen && !native.disabled && !readonly"
        type="button"
        tabindex="-1"
        :aria-label="word('clear')"
        :class="cn(controlButtonVariants(), 'relative -me-1')"
        @mousedown.prevent
        @click="clear"
      >
        <XIcon aria-hidden="true" />
      </button>
      <ChevronDownIcon class="size-4 shrink-0 text-muted-foreground" aria-hidden="true" />
      <VibeOptionPopup
        :list
        :labelled-by="labelId ?? id"
        :message="all.length === 0 ? word('empty') : undefined"
      >
        <template v-if="$slots.option" #option="row"><slot name="option" v-bind="row" /></template>
      </VibeOptionPopup>
      <VibeFieldValue :value="value ?? ''" v-bind="native" @focus="focus" />
    </VibeOptionScope>
  </div>
</template>
