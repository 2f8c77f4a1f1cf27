<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeDivider } from '@/components/vibe/divider'
import { VibePanel } from '@/components/vibe/panel'
import { VibeSwitch } from '@/components/vibe/switch'
import { iosTheme } from '@/components/vibe/theme-ios'
import { VibeThemeProvider } from '@/components/vibe/theme-provider'
</script>

<template>
  <VibeThemeProvider scoped :theme="iosTheme" class="w-full max-w-sm rounded-surface p-4">
    <VibePanel variant="raised" class="grid gap-3">
      <VibeSwitch label="Share my location" default-value />
      <VibeDivider />
      <VibeSwitch label="Notify me on arrival" />
      <VibeButton>Continue</VibeButton>
    </VibePanel>
  </VibeThemeProvider>
</template>
