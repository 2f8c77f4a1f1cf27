<script setup lang="ts">
import { VibeLink } from '@/components/vibe/link'
</script>

<template>
  <p class="text-sm">
    By continuing you accept the <VibeLink href="#terms">terms of service</VibeLink> and the
    <VibeLink href="#privacy">privacy policy</VibeLink>.
  </p>
</template>
