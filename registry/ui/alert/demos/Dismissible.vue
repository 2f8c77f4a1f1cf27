<script setup lang="ts">
import { ref } from 'vue'
import { VibeAlert } from '@/components/vibe/alert'
import { VibeButton } from '@/components/vibe/button'

const isOpen = ref(true)
</script>

<template>
  <div class="grid max-w-md gap-3">
    <VibeAlert v-model:open="isOpen" variant="success" title="Invitation sent" dismissible>
      mei@example.com has seven days to accept.
    </VibeAlert>
    <VibeButton variant="outline" class="w-fit" @click="isOpen = true">Send again</VibeButton>
  </div>
</template>
