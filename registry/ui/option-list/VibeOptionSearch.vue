<script setup lang="ts" generic="Value extends string | number">
import { computed } from 'vue'
import { controlButtonVariants } from '@/components/vibe/control'
import type { ChoiceOption } from '@/components/vibe/control-value'
import { ChevronDownIcon } from '@/components/vibe/icon'
import { cn } from '@/lib/cn'
import type { VibeOptionSearchProps } from './types'
import VibeOptionPopup from './VibeOptionPopup.vue'

const props = defineProps<VibeOptionSearchProps<Value>>()

const emit = defineEmits<{
  /** The button was pressed, and focus should be in the input. */
  focus: []
}>()

defineSlots<{
  /** What a row shows. */
  option?: (props: { option: ChoiceOption<Value> }) => unknown
  /** In place of the arrow while options load. */
  loading?: () => unknown
}>()

const { isOpen, options, toggleByPointer } = props.list
const { status } = props.search

const message = computed(() =>
  options.value.length === 0 ? props.word(status.value ?? 'empty') : undefined,
)

function toggle(): void {
  emit('focus')
  toggleByPointer()
}
</script>

<template>
  <button
    type="button"
    tabindex="-1"
    :disabled
    :aria-label="word('toggle')"
    :class="cn(controlButtonVariants(), 'absolute end-2')"
    @mousedown.prevent
    @click="toggle"
  >
    <slot v-if="status === 'loading' && $slots.loading" name="loading" />
    <ChevronDownIcon v-else :class="{ 'animate-pulse': status === 'loading' }" aria-hidden="true" />
  </button>
  <span aria-live="polite" class="sr-only">{{
    isOpen ? (message ?? word('results', { count: options.length })) : ''
  }}</span>
  <VibeOptionPopup :list :multiple :message :labelled-by :label="word('toggle')">
    <template v-if="$slots.option" #option="row"><slot name="option" v-bind="row" /></template>
  </VibeOptionPopup>
</template>
