<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeHidden } from '@/components/vibe/hidden'

const count = ref(0)
</script>

<template>
  <div>
    <VibeButton variant="outline" icon="plus" @click="count++"
      >Add to basket ({{ count }})</VibeButton
    >
    <VibeHidden role="status">{{ count }} in your basket</VibeHidden>
  </div>
</template>
