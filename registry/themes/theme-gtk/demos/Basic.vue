<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeCheckbox } from '@/components/vibe/checkbox'
import { VibeField } from '@/components/vibe/field'
import { VibeInput } from '@/components/vibe/input'
import { VibePanel } from '@/components/vibe/panel'
import { gtkTheme } from '@/components/vibe/theme-gtk'
import { VibeThemeProvider } from '@/components/vibe/theme-provider'
</script>

<template>
  <VibeThemeProvider scoped :theme="gtkTheme" class="w-full max-w-sm rounded-surface p-4">
    <VibePanel variant="raised" class="grid gap-3">
      <VibeField label="Device name"><VibeInput default-value="workstation" /></VibeField>
      <VibeCheckbox label="Visible on the network" default-value />
      <div class="flex justify-end gap-2">
        <VibeButton variant="secondary">Cancel</VibeButton>
        <VibeButton>Rename</VibeButton>
      </div>
    </VibePanel>
  </VibeThemeProvider>
</template>
