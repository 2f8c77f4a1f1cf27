<script setup lang="ts">
import {
  VibeCollapsible,
  VibeCollapsibleContent,
  VibeCollapsibleTrigger,
} from '@/components/vibe/collapsible'
import { ChevronDownIcon } from '@/components/vibe/icon'
import { accordionContext, sectionValue } from './context'
import type { VibeAccordionItemProps } from './types'
import { accordionTriggerVariants } from './variants'

const props = defineProps<VibeAccordionItemProps>()

defineSlots<{
  /** What the button shows, in place of `label`. */
  title?: () => unknown
  /** The section's content. It stays mounted while closed. */
  default?: () => unknown
}>()

const accordion = accordionContext.inject()
</script>

<template>
  <VibeCollapsible
    v-slot="{ open }"
    class="vibe-accordion-item"
    :open="accordion?.isOpen(sectionValue(props))"
    :disabled
    data-slot="accordion-item"
    @update:open="accordion?.setOpen(sectionValue(props), $event)"
  >
    <component :is="`h${accordion?.level() ?? 3}`">
      <VibeCollapsibleTrigger :class="accordionTriggerVariants()" data-slot="accordion-trigger">
        <slot name="title">{{ label ?? title }}</slot>
        <ChevronDownIcon
          class="ms-auto size-4 shrink-0 text-muted-foreground transition-transform duration-normal"
          :class="{ 'rotate-180': open }"
        />
      </VibeCollapsibleTrigger>
    </component>
    <VibeCollapsibleContent class="pb-4 text-muted-foreground"><slot /></VibeCollapsibleContent>
  </VibeCollapsible>
</template>
