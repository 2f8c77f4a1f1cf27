<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeInput } from '@/components/vibe/input'
import { isColor } from './choice.ts'

const color = defineModel<string>()

const swatches = {
  Blue: '#2563eb',
  Teal: '#0f766e',
  Green: '#4d7c0f',
  Amber: '#f59e0b',
  Orange: '#c2410c',
  Rose: '#e11d48',
  Violet: '#7c3aed',
  Graphite: '#27272a',
}

const text = shallowRef('')
const hasLeft = shallowRef(false)
const isWrong = computed(() => text.value.trim() !== '' && !isColor(text.value.trim()))

watch(color, (next = '') => {
  if (next !== text.value.trim()) text.value = next
})

function type(entered: unknown): void {
  text.value = String(entered ?? '')
  hasLeft.value = false
  if (!isWrong.value) color.value = text.value.trim() || undefined
}
</script>

<template>
  <div class="grid gap-3">
    <VibeField
      label="Brand colour"
      :error="isWrong && hasLeft ? 'Give a CSS colour, such as #0f766e or teal.' : undefined"
    >
      <div class="flex gap-2">
        <VibeInput
          :model-value="text"
          placeholder="Any CSS colour"
          autocomplete="off"
          spellcheck="false"
          @update:model-value="type"
          @blur="hasLeft = true"
        />
        <span
          class="relative size-control shrink-0 rounded-control bg-conic/longer from-[oklch(0.72_0.15_0)] to-[oklch(0.72_0.15_0)] has-focus-visible:focus-ring"
          :style="color && { background: color }"
        >
          <input
            type="color"
            aria-label="Pick a colour"
            :value="/^#[\da-f]{6}$/i.test(text) ? text : swatches.Blue"
            class="size-full cursor-pointer opacity-0"
            @change="type(($event.target as HTMLInputElement).value)"
          />
        </span>
      </div>
    </VibeField>
    <div role="group" aria-label="Sample colours" class="flex justify-between">
      <button
        v-for="(value, name) in swatches"
        :key="name"
        type="button"
        :aria-label="name"
        :aria-pressed="value === color"
        :style="{ background: value }"
        class="size-6.5 cursor-pointer rounded-full inset-ring inset-ring-foreground/20 ring-foreground ring-offset-background forced-color-adjust-none focus-visible:focus-ring focus-visible:outline-offset-5 aria-pressed:ring-2 aria-pressed:ring-offset-2"
        @click="type(value === color ? '' : value)"
      />
    </div>
  </div>
</template>
