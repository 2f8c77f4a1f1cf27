<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { VibeNumberField } from '@/components/vibe/number-field'
import { useSliderDrag } from '@/composables/use-slider-drag'

const hue = ref(210)

useSliderDrag(useTemplateRef<HTMLElement>('track'), {
  onMove: (position) => (hue.value = Math.round(position * 360)),
})
</script>

<template>
  <div class="flex max-w-sm items-center gap-4">
    <div
      ref="track"
      class="relative h-6 flex-1 cursor-pointer touch-none rounded-full bg-[linear-gradient(to_right_in_hsl_longer_hue,red,red)]"
      dir="ltr"
    >
      <span
        class="absolute -inset-y-1 -ms-1 w-2 rounded-full border border-input bg-background"
        :style="{ insetInlineStart: `${hue / 3.6}%` }"
      />
    </div>
    <VibeNumberField v-model="hue" :min="0" :max="360" aria-label="Hue" class="w-32" />
  </div>
</template>
