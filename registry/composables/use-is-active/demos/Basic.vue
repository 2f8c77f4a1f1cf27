<script setup lang="ts">
import { defineComponent, h, ref, watch } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { useIsActive } from '@/composables/use-is-active'

const isShown = ref(true)

const SamplePage = defineComponent(() => {
  const visits = ref(1)
  watch(useIsActive(), (isActive) => isActive && visits.value++)
  return () => h('p', `Visits to this page: ${visits.value}`)
})
</script>

<template>
  <div class="flex items-center gap-3 text-sm">
    <VibeButton variant="outline" @click="isShown = !isShown">
      {{ isShown ? 'Leave' : 'Come back' }}
    </VibeButton>
    <KeepAlive><SamplePage v-if="isShown" /></KeepAlive>
  </div>
</template>
