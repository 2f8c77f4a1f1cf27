<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeThemeProvider } from '@/components/vibe/theme-provider'
import type { ThemeMode } from '@/composables/use-theme'

const modes: ThemeMode[] = ['light', 'dark', 'system']
const mode = ref<ThemeMode>('system')
</script>

<template>
  <VibeThemeProvider v-model:mode="mode" scoped class="rounded-surface border border-border p-6">
    <div role="group" aria-label="Appearance" class="flex gap-1">
      <VibeButton
        v-for="each in modes"
        :key="each"
        class="capitalize"
        :variant="each === mode ? 'secondary' : 'ghost'"
        :aria-pressed="each === mode"
        @click="mode = each"
      >
        {{ each }}
      </VibeButton>
    </div>
  </VibeThemeProvider>
</template>
