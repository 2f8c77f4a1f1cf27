<script setup lang="ts">
import { VibeField, VibeFieldset } from '@/components/vibe/field'
import { VibeSwitch } from '@/components/vibe/switch'
</script>

<template>
  <VibeFieldset legend="Notifications" hint="Choose what reaches your inbox." class="max-w-sm">
    <VibeField label="Mentions" hint="When someone names you." orientation="horizontal">
      <VibeSwitch default-value />
    </VibeField>
    <VibeField label="Weekly summary" hint="Every Monday morning." orientation="horizontal">
      <VibeSwitch />
    </VibeField>
  </VibeFieldset>
</template>
