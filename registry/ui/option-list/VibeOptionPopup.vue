<script setup lang="ts" generic="Value extends string | number">
import { useTemplateRef } from 'vue'
import type { ChoiceOption } from '@/components/vibe/field'
import { VibePopover, VibePopoverAnchor, VibePopoverContent } from '@/components/vibe/popover'
import type { VibeOptionPopupProps } from './types'
import VibeOptionList from './VibeOptionList.vue'

const props = defineProps<VibeOptionPopupProps<Value>>()

defineSlots<{
  /** What a row shows. */
  option?: (props: { option: ChoiceOption<Value> }) => unknown
}>()

const anchor = useTemplateRef<HTMLElement>('anchor')

/** The control is outside the popover, and decides for itself what a press on it does. */
function keepOpenForControl(event: Event): void {
  if (anchor.value?.parentElement?.contains(event.target as Node)) event.preventDefault()
}

/** Focus stays on the control. */
function keepFocus(event: Event): void {
  event.preventDefault()
}

const { isOpen, close } = props.list
</script>

<template>
  <span ref="anchor" class="pointer-events-none absolute -inset-px">
    <VibePopover :open="isOpen" @update:open="close">
      <VibePopoverAnchor class="size-full" />
      <VibePopoverContent
        role="presentation"
        align="start"
        :side-offset="6"
        class="vibe-option-popup flex w-auto max-w-[min(100vw-1rem,max(24rem,var(--radix-popper-anchor-width,18rem)))] min-w-[max(9rem,var(--radix-popper-anchor-width,18rem))] flex-col overflow-hidden p-0"
        @open-auto-focus="keepFocus"
        @interact-outside="keepOpenForControl"
        @mousedown="keepFocus"
      >
        <VibeOptionList
          :list
          :multiple
          :aria-labelledby="labelledBy"
          :aria-label="labelledBy ? undefined : label"
        >
          <template v-if="$slots.option" #option="row"
            ><slot name="option" v-bind="row"
          /></template>
        </VibeOptionList>
        <p v-if="message" class="px-3.5 py-2.5 text-muted-foreground">{{ message }}</p>
      </VibePopoverContent>
    </VibePopover>
  </span>
</template>
