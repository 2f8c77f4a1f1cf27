<script setup lang="ts">
import { useCollapsibleContext } from './context'

defineOptions({ inheritAttrs: false })

defineSlots<{
  /** What opens and closes. It stays mounted while closed. */
  default?: () => unknown
}>()

const { isOpen, contentId } = useCollapsibleContext('VibeCollapsibleContent')
</script>

<template>
  <!-- A grid row animates to the content's own height, with nothing to measure. -->
  <div
    class="grid transition-[grid-template-rows,visibility] duration-normal ease-standard"
    :class="isOpen ? 'grid-rows-[1fr]' : 'invisible grid-rows-[0fr]'"
    :inert="!isOpen || undefined"
  >
    <!-- The clip's margin leaves room for a focus ring. -->
    <div class="min-h-0 min-w-0 overflow-clip [overflow-clip-margin:4px]">
      <div
        :id="contentId"
        class="vibe-collapsible-content"
        data-slot="collapsible-content"
        v-bind="$attrs"
      >
        <slot />
      </div>
    </div>
  </div>
</template>
