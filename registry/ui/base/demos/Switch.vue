<script setup lang="ts">
import { VibeBase } from '@/components/vibe/base'
</script>

<template>
  <VibeBase
    is-pressable
    is-toggleable
    default-toggled
    role="switch"
    class="group inline-flex cursor-pointer items-center gap-3 rounded-full text-sm font-medium"
  >
    <span
      class="flex h-7 w-12 rounded-full border-2 border-transparent bg-input transition-colors duration-fast group-data-toggled:bg-primary"
    >
      <span
        class="w-6 rounded-full border border-transparent bg-background shadow-control transition-all duration-fast group-data-pressed:w-7 group-data-toggled:ms-5 group-data-toggled:group-data-pressed:ms-4"
      />
    </span>
    Wi-Fi
  </VibeBase>
</template>
