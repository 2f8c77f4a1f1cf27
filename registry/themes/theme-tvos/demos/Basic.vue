<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibePanel } from '@/components/vibe/panel'
import { VibeThemeProvider } from '@/components/vibe/theme-provider'
import { tvosTheme } from '@/components/vibe/theme-tvos'
</script>

<template>
  <VibeThemeProvider scoped :theme="tvosTheme" class="w-full max-w-sm rounded-surface p-4">
    <VibePanel variant="raised" class="grid gap-3">
      <p class="text-2xl font-semibold">The Long Coast</p>
      <p class="text-muted-foreground">Season 2, episode 4</p>
      <div class="flex flex-wrap gap-4">
        <VibeButton>Resume</VibeButton>
        <VibeButton variant="secondary">Episodes</VibeButton>
      </div>
    </VibePanel>
  </VibeThemeProvider>
</template>
