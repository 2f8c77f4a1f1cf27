<script setup lang="ts">
import { onMounted, ref, useTemplateRef } from 'vue'
import {
  VibeCollapsible,
  VibeCollapsibleContent,
  VibeCollapsibleTrigger,
} from '@/components/vibe/collapsible'
import { ChevronRightIcon } from '@/components/vibe/icon'
import { useSidebarContext } from './state'
import type { VibeSidebarSubProps } from './types'
import VibeSidebarItem from './VibeSidebarItem.vue'

const props = defineProps<VibeSidebarSubProps>()

defineSlots<{
  /** The items under it. */
  default?: () => unknown
}>()

const { isCollapsed, showsIconsOnly } = useSidebarContext()
const isOpen = ref(props.defaultOpen)
const items = useTemplateRef('items')

onMounted(() => {
  if (items.value?.querySelector('[aria-current=page]')) isOpen.value = true
})

/** There is no room for the items beside the icons, so asking for them expands the sidebar. */
function setOpen(open: boolean): void {
  if (showsIconsOnly.value) isCollapsed.value = false
  isOpen.value = open
}
</script>

<template>
  <VibeCollapsible
    class="vibe-sidebar-sub"
    :open="isOpen && !showsIconsOnly"
    data-slot="sidebar-sub"
    @update:open="setOpen"
  >
    <VibeCollapsibleTrigger :as="VibeSidebarItem" :label :icon>
      <ChevronRightIcon
        class="transition-transform duration-normal"
        :class="isOpen ? 'rotate-90' : 'rtl:rotate-180'"
      />
    </VibeCollapsibleTrigger>
    <VibeCollapsibleContent class="pt-0.5">
      <div ref="items" class="ms-4.25 flex flex-col gap-0.5 border-s border-border ps-2">
        <slot />
      </div>
    </VibeCollapsibleContent>
  </VibeCollapsible>
</template>
