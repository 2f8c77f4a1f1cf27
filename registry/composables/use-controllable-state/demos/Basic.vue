<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { useControllableState } from '@/composables/use-controllable-state'

const props = defineProps<{ modelValue?: number }>()
const emit = defineEmits<{ 'update:modelValue': [count: number] }>()

const count = useControllableState({
  value: () => props.modelValue,
  defaultValue: 12,
  onChange: (next) => emit('update:modelValue', next),
})
</script>

<template>
  <VibeButton variant="outline" icon="heart" @click="count++">{{ count }} likes</VibeButton>
</template>
