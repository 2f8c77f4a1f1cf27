<script setup lang="ts">
import { ref } from 'vue'
import { VibeBadge } from '@/components/vibe/badge'
import { VibeButton } from '@/components/vibe/button'
import { VibeSkeleton } from '@/components/vibe/skeleton'

const loading = ref(true)
</script>

<template>
  <div class="grid justify-items-start gap-4">
    <div class="flex items-center gap-3" :aria-busy="loading">
      <VibeSkeleton :loading><span class="text-sm font-medium">Invoice 1042</span></VibeSkeleton>
      <VibeSkeleton :loading class="rounded-full">
        <VibeBadge variant="success-subtle" label="Paid" />
      </VibeSkeleton>
    </div>
    <VibeButton variant="outline" size="sm" @click="loading = !loading">
      {{ loading ? 'Finish loading' : 'Load again' }}
    </VibeButton>
  </div>
</template>
