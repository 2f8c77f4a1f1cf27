<script setup lang="ts">
import { VibeDivider } from '@/components/vibe/divider'
</script>

<template>
  <div class="max-w-sm text-sm">
    <p class="font-medium">Notifications</p>
    <p class="text-muted-foreground">Choose what reaches your inbox.</p>
    <VibeDivider class="my-4" />
    <p class="font-medium">Security</p>
    <p class="text-muted-foreground">Passwords, passkeys and devices.</p>
  </div>
</template>
