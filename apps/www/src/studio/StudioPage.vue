<script setup lang="ts">
import { computed } from 'vue'
import { VibeThemeProvider } from '@/components/vibe/theme-provider'
import { tokensOf } from './choice.ts'
import ContrastFigures from './ContrastFigures.vue'
import StudioControls from './StudioControls.vue'
import StudioPreview from './StudioPreview.vue'
import ThemeExport from './ThemeExport.vue'
import { useThemeChoice } from './use-theme-choice.ts'

const choice = useThemeChoice()
const theme = computed(() => tokensOf(choice.value))
</script>

<template>
  <div class="site-width grid grid-cols-1 gap-x-8 lg:grid-cols-[19.5rem_minmax(0,1fr)]">
    <div
      class="space-y-6 self-start pt-8 lg:sticky lg:top-header lg:-mx-2 lg:max-h-[calc(100dvh-var(--spacing-header))] lg:overflow-y-auto lg:px-2 lg:pb-8 lg:[scrollbar-width:thin]"
    >
      <div>
        <h1 class="text-2xl font-semibold tracking-tight">Theme studio</h1>
        <p class="mt-1 text-sm text-muted-foreground">The address of this page keeps your theme.</p>
      </div>
      <StudioControls v-model="choice" />
      <ThemeExport :choice class="border-t border-border pt-5" />
    </div>

    <div class="my-8 self-start overflow-hidden rounded-2xl border border-border">
      <h2 class="sr-only">Preview</h2>
      <VibeThemeProvider
        scoped
        :theme
        :mode="choice.mode"
        :dir="choice.dir ?? 'ltr'"
        data-preview
        class="@container"
      >
        <ContrastFigures class="border-b border-border p-4 sm:p-5" />
        <StudioPreview class="px-3 pt-2 pb-5 sm:px-5" />
      </VibeThemeProvider>
    </div>
  </div>
</template>
