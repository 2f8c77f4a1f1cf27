<script setup lang="ts">
import { computed } from 'vue'
import { XIcon } from '@/components/vibe/icon'
import { stepOfKey, walk } from '@/lib/arrow-keys'
import { cn } from '@/lib/cn'
import type { VibeFieldChipsProps } from './types'
import { controlChipVariants } from './variants'

const props = defineProps<VibeFieldChipsProps>()

const emit = defineEmits<{
  /** A chip was removed. */
  remove: [index: number]
  /** Focus should go back to the input. */
  exit: []
}>()

const count = computed(() => props.labels?.length ?? 0)
const buttons: (HTMLElement | undefined)[] = []

/** The input counts as the entry after the last chip. */
function move(from: number, step: number): void {
  const index = walk(from, step, { count: count.value + 1 })
  if (index === count.value) emit('exit')
  else buttons[index]?.focus()
}

function remove(index: number): void {
  // First, or focus would be lost with the button.
  emit('exit')
  emit('remove', index)
}

function stepOf({ key, target }: KeyboardEvent): number | undefined {
  const isRtl = getComputedStyle(target as Element).direction === 'rtl'
  return stepOfKey(key, { orientation: 'horizontal', isRtl })
}

function onKeydown(event: KeyboardEvent, index: number): void {
  const step = stepOf(event)
  if (step) move(index, step)
  else if (event.key === 'Backspace' || event.key === 'Delete') remove(index)
  else return
  event.preventDefault()
}

/** Takes the keys that lead from the start of the input into the chips. */
function onInputKeydown(event: KeyboardEvent): void {
  const last = count.value - 1
  if (props.readonly || last < 0 || (event.target as HTMLInputElement).selectionEnd !== 0) return
  // A key held down to clear the text must not run on into the chips.
  if (stepOf(event) === -1) move(count.value, -1)
  else if (event.key === 'Backspace' && !event.repeat) remove(last)
}

defineExpose({ onInputKeydown })
</script>

<template>
  <span
    v-for="(label, index) in labels"
    :key="index"
    data-chip
    data-slot="field-chip"
    :aria-disabled="disabled || undefined"
    :class="cn('vibe-field-chip', controlChipVariants({ readonly }))"
  >
    <span class="truncate">{{ label }}</span>
    <button
      v-if="!readonly"
      :ref="(button) => (buttons[index] = button as HTMLElement)"
      type="button"
      tabindex="-1"
      :disabled
      :aria-label="nameRemove(label)"
      class="flex h-full w-5 shrink-0 cursor-pointer items-center justify-center text-muted-foreground outline-none hover:text-foreground disabled:pointer-events-none"
      @mousedown.prevent
      @click="remove(index)"
      @keydown="onKeydown($event, index)"
    >
      <XIcon class="size-3.5" aria-hidden="true" />
    </button>
  </span>
</template>
