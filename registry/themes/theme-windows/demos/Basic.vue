<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeField } from '@/components/vibe/field'
import { VibePanel } from '@/components/vibe/panel'
import { VibeRadioGroup } from '@/components/vibe/radio-group'
import { VibeThemeProvider } from '@/components/vibe/theme-provider'
import { windowsTheme } from '@/components/vibe/theme-windows'
</script>

<template>
  <VibeThemeProvider scoped :theme="windowsTheme" class="w-full max-w-sm rounded-surface p-4">
    <VibePanel variant="raised" class="grid gap-3">
      <VibeField label="When I close the lid"
        ><VibeRadioGroup default-value="Sleep" :options="['Sleep', 'Shut down']"
      /></VibeField>
      <div class="grid grid-cols-2 gap-2">
        <VibeButton>Apply</VibeButton>
        <VibeButton variant="secondary">Cancel</VibeButton>
      </div>
    </VibePanel>
  </VibeThemeProvider>
</template>
