<script setup lang="ts">
import { defineComponent, h, ref, watchPostEffect } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { useOnPage } from '@/composables/use-on-page'

const isShown = ref(false)

const SampleClock = defineComponent(() => {
  const seconds = ref(0)
  const isOnPage = useOnPage()

  watchPostEffect((onCleanup) => {
    if (!isOnPage.value) return
    const timer = setInterval(() => seconds.value++, 1000)
    onCleanup(() => clearInterval(timer))
  })
  return () => h('p', `Shown for ${seconds.value} s in all`)
})
</script>

<template>
  <div class="flex flex-wrap items-center gap-3 text-sm">
    <VibeButton variant="outline" @click="isShown = !isShown">Show or hide the clock</VibeButton>
    <KeepAlive><SampleClock v-if="isShown" /></KeepAlive>
  </div>
</template>
