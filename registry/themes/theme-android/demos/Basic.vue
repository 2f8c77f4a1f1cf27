<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeField } from '@/components/vibe/field'
import { VibeInput } from '@/components/vibe/input'
import { VibePanel } from '@/components/vibe/panel'
import { VibeSwitch } from '@/components/vibe/switch'
import { androidTheme } from '@/components/vibe/theme-android'
import { VibeThemeProvider } from '@/components/vibe/theme-provider'
</script>

<template>
  <VibeThemeProvider scoped :theme="androidTheme" class="w-full max-w-sm rounded-surface p-4">
    <VibePanel variant="raised" class="grid gap-3">
      <VibeField label="Alarm name"><VibeInput default-value="Morning run" /></VibeField>
      <VibeSwitch label="Vibrate" default-value />
      <div class="flex justify-end gap-2">
        <VibeButton variant="secondary">Delete</VibeButton>
        <VibeButton>Save</VibeButton>
      </div>
    </VibePanel>
  </VibeThemeProvider>
</template>
