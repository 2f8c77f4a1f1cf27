<script setup lang="ts">
import { useId } from 'vue'
import { VibeInput } from '@/components/vibe/input'
import { VibeNativeSelect } from '@/components/vibe/native-select'
import { VibeSwitch } from '@/components/vibe/switch'
import type { PlaygroundControl, PropValue } from '../model.ts'

const { control } = defineProps<{ control: PlaygroundControl; value: PropValue }>()
const emit = defineEmits<{ change: [value: PropValue] }>()

const id = useId()
const unset = control.fallback === undefined ? [{ value: '', label: 'Not set' }] : []
const options = [...unset, ...(control.values ?? []).map((value) => ({ value, label: value }))]

function setText(entered: unknown): void {
  const text = String(entered ?? '')
  emit('change', text === '' ? undefined : control.kind === 'number' ? Number(text) : text)
}
</script>

<template>
  <div class="flex min-h-control-sm items-center justify-between gap-3">
    <label :for="id" class="min-w-0 font-mono text-xs wrap-anywhere">{{ control.name }}</label>
    <VibeSwitch
      v-if="control.kind === 'boolean'"
      :id
      :model-value="value === true"
      size="sm"
      @update:model-value="emit('change', $event)"
    />
    <div v-else class="w-36 shrink-0">
      <VibeNativeSelect
        v-if="control.kind === 'choice'"
        :id
        :model-value="String(value ?? '')"
        :options
        size="sm"
        @update:model-value="setText"
      />
      <VibeInput
        v-else
        :id
        :model-value="String(value ?? '')"
        :type="control.kind === 'number' ? 'number' : 'text'"
        size="sm"
        autocomplete="off"
        spellcheck="false"
        @update:model-value="setText"
      />
    </div>
  </div>
</template>
