<script setup lang="ts">
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
</script>

<template>
  <VibeDropdownMenu :items="[{ label: 'Run' }]"
    ><template #trigger><button>Open</button></template></VibeDropdownMenu
  >
</template>
