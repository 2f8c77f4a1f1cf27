<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { useListNavigation } from '@/composables/use-list-navigation'

const fonts = [
  { id: 'sans-serif', label: 'Grotesque' },
  { id: 'serif', label: 'Book' },
  { id: 'monospace', label: 'Typewriter' },
]

const { itemAttrs } = useListNavigation(fonts, {
  container: useTemplateRef('list'),
  defaultValue: ['serif'],
})
</script>

<template>
  <div ref="list" role="listbox" aria-label="Typeface" class="grid max-w-56 gap-2">
    <div
      v-for="font in fonts"
      :key="font.id"
      role="option"
      class="cursor-pointer rounded-control border border-border px-3 py-2 focus-visible:focus-ring aria-selected:border-primary aria-selected:bg-primary-subtle"
      :style="{ fontFamily: font.id }"
      v-bind="itemAttrs(font)"
    >
      {{ font.label }}
    </div>
  </div>
</template>
