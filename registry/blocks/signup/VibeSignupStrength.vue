<script setup lang="ts">
import { computed } from 'vue'

const props = defineProps<{ password: string; minLength: number }>()

const verdicts = ['', 'Too short', 'Weak', 'Good', 'Strong']

/** A nudge towards length and variety. It knows nothing of common or leaked passwords. */
const level = computed(() => {
  const { length } = [...props.password]
  const variety = new Set(props.password).size
  if (length === 0) return 0
  if (length < props.minLength) return 1
  if (length >= 16 && variety >= 10) return 4
  return length >= 12 && variety >= 8 ? 3 : 2
})
</script>

<template>
  <span class="mt-1 mb-1.5 flex gap-1.5" aria-hidden="true">
    <span
      v-for="step in 4"
      :key="step"
      class="h-1 grow rounded-full transition-colors duration-normal"
      :class="step > level ? 'bg-border' : level > 2 ? 'bg-success' : 'bg-warning'"
    />
  </span>
  <span class="flex justify-between gap-3">
    {{ minLength }} characters or more
    <span class="font-medium text-foreground" aria-live="polite">{{ verdicts[level] }}</span>
  </span>
</template>
