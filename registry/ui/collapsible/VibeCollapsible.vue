<script setup lang="ts">
import { toRef, useId } from 'vue'
import { ChevronRightIcon } from '@/components/vibe/icon'
import { useControllableState } from '@/composables/use-controllable-state'
import { checkModel } from '@/lib/warn'
import { collapsibleContext } from './context'
import type { VibeCollapsibleProps } from './types'
import VibeCollapsibleContent from './VibeCollapsibleContent.vue'
import VibeCollapsibleTrigger from './VibeCollapsibleTrigger.vue'

const props = withDefaults(defineProps<VibeCollapsibleProps>(), { open: undefined })

const emit = defineEmits<{
  /** It opened or closed. */
  'update:open': [open: boolean]
}>()

defineSlots<{
  /** The content if there is a `label`, else the trigger and content parts. */
  default?: (props: { open: boolean }) => unknown
}>()

checkModel('v-model:open')

const isOpen = useControllableState({
  value: () => props.open,
  defaultValue: () => props.defaultOpen,
  onChange: (open) => emit('update:open', open),
})

collapsibleContext.provide({ isOpen, isDisabled: toRef(() => props.disabled), contentId: useId() })
</script>

<template>
  <div class="vibe-collapsible" data-slot="collapsible" :data-state="isOpen ? 'open' : 'closed'">
    <template v-if="label">
      <VibeCollapsibleTrigger
        class="flex min-h-control-sm cursor-pointer items-center gap-1.5 rounded-sm text-start text-control font-control focus-visible:focus-ring disabled:pointer-events-none disabled:opacity-50"
      >
        <ChevronRightIcon
          class="size-4 shrink-0 text-muted-foreground transition-transform duration-normal"
          :class="isOpen ? 'rotate-90' : 'rtl:rotate-180'"
        />
        {{ label }}
      </VibeCollapsibleTrigger>
      <VibeCollapsibleContent class="ps-5.5 pt-1"><slot :open="isOpen" /></VibeCollapsibleContent>
    </template>
    <slot v-else :open="isOpen" />
  </div>
</template>
