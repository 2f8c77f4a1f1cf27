<script setup lang="ts">
import { inject } from 'vue'
import {
  VibeCollapsible,
  VibeCollapsibleContent,
  VibeCollapsibleTrigger,
} from '@/components/vibe/collapsible'
import { ChevronDownIcon } from '@/components/vibe/icon'
import { accordionKey } from './context'
import type { VibeAccordionItemProps } from './types'
import { accordionTriggerVariants } from './variants'

defineProps<VibeAccordionItemProps>()

defineSlots<{
  /** What the button shows, in place of `title`. */
  title?: () => unknown
  /** The section's content. It stays mounted while closed. */
  default?: () => unknown
}>()

const accordion = inject(accordionKey, undefined)
</script>

<template>
  <VibeCollapsible
    v-slot="{ open }"
    class="vibe-accordion-item"
    :open="accordion?.isOpen(value ?? title)"
    :disabled
    @update:open="accordion?.setOpen(value ?? title, $event)"
  >
    <component :is="`h${accordion?.level() ?? 3}`">
      <VibeCollapsibleTrigger :class="accordionTriggerVariants()">
        <slot name="title">{{ title }}</slot>
        <ChevronDownIcon
          class="ms-auto size-4 shrink-0 text-muted-foreground transition-transform duration-normal"
          :class="{ 'rotate-180': open }"
        />
      </VibeCollapsibleTrigger>
    </component>
    <VibeCollapsibleContent class="pb-4 text-muted-foreground"><slot /></VibeCollapsibleContent>
  </VibeCollapsible>
</template>
