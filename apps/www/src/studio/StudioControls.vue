<script setup lang="ts">
import presets from 'virtual:site/presets'
import { VibeButton } from '@/components/vibe/button'
import { VibeField } from '@/components/vibe/field'
import { VibeNativeSelect } from '@/components/vibe/native-select'
import { VibeToggleGroup } from '@/components/vibe/toggle-group'
import { useTheme } from '@/composables/use-theme'
import { radii, type ThemeChoice } from './choice.ts'
import ColorControl from './ColorControl.vue'

const choice = defineModel<ThemeChoice>({ required: true })

const { isDark } = useTheme()

const groups = [
  {
    key: 'radius',
    label: 'Radius, in rem',
    options: [{ value: 'auto', label: 'Auto' }, ...radii.map((value) => ({ value, label: value }))],
    fallback: () => 'auto',
  },
  {
    key: 'mode',
    label: 'Mode',
    options: [
      { value: 'light', label: 'Light' },
      { value: 'dark', label: 'Dark' },
    ],
    fallback: () => (isDark.value ? 'dark' : 'light'),
  },
  {
    key: 'dir',
    label: 'Direction',
    options: [
      { value: 'ltr', label: 'Left to right' },
      { value: 'rtl', label: 'Right to left' },
    ],
    fallback: () => 'ltr',
  },
] as const

function choose(key: keyof ThemeChoice, value: unknown): void {
  choice.value = { ...choice.value, [key]: value }
}
</script>

<template>
  <div role="group" aria-label="Theme" class="grid grid-cols-1 gap-5">
    <VibeField label="Preset">
      <VibeNativeSelect
        :model-value="choice.preset ?? 'default'"
        :options="presets.map(({ name, title }) => ({ value: name, label: title }))"
        @update:model-value="choose('preset', $event)"
      />
    </VibeField>
    <ColorControl :model-value="choice.color" @update:model-value="choose('color', $event)" />
    <VibeField v-for="{ key, label, options, fallback } in groups" :key :label>
      <VibeToggleGroup
        :model-value="choice[key] ?? fallback()"
        :options
        size="sm"
        mandatory
        class="w-full *:grow *:px-2"
        @update:model-value="choose(key, $event)"
      />
    </VibeField>
    <VibeButton variant="secondary" size="sm" icon="rotate-cw" @click="choice = {}">
      Reset theme
    </VibeButton>
  </div>
</template>
