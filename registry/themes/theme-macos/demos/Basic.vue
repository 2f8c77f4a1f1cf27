<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeCheckbox } from '@/components/vibe/checkbox'
import { VibeField } from '@/components/vibe/field'
import { VibeInput } from '@/components/vibe/input'
import { VibeNativeSelect } from '@/components/vibe/native-select'
import { VibePanel } from '@/components/vibe/panel'
import { macosTheme } from '@/components/vibe/theme-macos'
import { VibeThemeProvider } from '@/components/vibe/theme-provider'
</script>

<template>
  <VibeThemeProvider scoped :theme="macosTheme" class="w-full max-w-sm rounded-surface p-4">
    <VibePanel variant="raised" class="grid gap-3">
      <VibeField label="Save as"><VibeInput default-value="Quarterly report" /></VibeField>
      <VibeField label="Where"
        ><VibeNativeSelect default-value="Documents" :options="['Documents', 'Desktop']"
      /></VibeField>
      <VibeCheckbox label="Hide extension" default-value />
      <div class="flex justify-end gap-2">
        <VibeButton variant="secondary">Cancel</VibeButton>
        <VibeButton>Save</VibeButton>
      </div>
    </VibePanel>
  </VibeThemeProvider>
</template>
