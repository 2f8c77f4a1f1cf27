<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { HeartIcon } from '@/components/vibe/icon'
import { useAffordances } from '@/composables/use-affordances'

const { attrs, state } = useAffordances(useTemplateRef('like'), {
  isHoverable: true,
  isPressable: true,
  isToggleable: true,
})
</script>

<template>
  <div class="flex items-center gap-3 text-sm">
    <button
      ref="like"
      v-bind="attrs"
      type="button"
      aria-label="Like"
      class="grid size-control cursor-pointer place-items-center rounded-full border border-input transition duration-fast focus-visible:focus-ring data-hovered:bg-accent-subtle data-pressed:scale-90 data-toggled:text-destructive data-toggled:*:fill-current"
    >
      <HeartIcon class="size-4" aria-hidden="true" />
    </button>
    <span class="text-muted-foreground">{{ state.join(', ') || 'At rest' }}</span>
  </div>
</template>
