<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { useFormControl } from '@/lib/form-control'

const props = withDefaults(defineProps<{ modelValue?: string; defaultValue?: string }>(), {
  defaultValue: '#4f46e5',
})
const emit = defineEmits<{ 'update:modelValue': [value: string] }>()

const element = useTemplateRef('input')
const { value, attrs, native, leave } = useFormControl({ props, emit, element, empty: '#000000' })
</script>

<template>
  <form class="flex items-center gap-3 text-sm">
    <input
      ref="input"
      type="color"
      aria-label="Brand colour"
      :value
      v-bind="{ ...native, ...attrs }"
      @input="value = element?.value ?? value"
      @focusout="leave"
    />
    <code>{{ value }}</code>
    <VibeButton type="reset" variant="outline" size="sm">Reset</VibeButton>
  </form>
</template>
