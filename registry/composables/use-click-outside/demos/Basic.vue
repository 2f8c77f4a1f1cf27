<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { useClickOutside } from '@/composables/use-click-outside'

const isOpen = ref(false)
const trigger = useTemplateRef('trigger')

useClickOutside(useTemplateRef('panel'), () => (isOpen.value = false), { ignore: [trigger] })
</script>

<template>
  <div class="grid justify-items-start gap-2" @keydown.esc="isOpen = false">
    <VibeButton ref="trigger" variant="outline" :aria-expanded="isOpen" @click="isOpen = !isOpen">
      Storage
    </VibeButton>
    <p
      v-if="isOpen"
      ref="panel"
      class="rounded-surface border border-border bg-popover p-4 text-sm shadow-overlay"
    >
      12 of 50 GB used. Click anywhere else to close this.
    </p>
  </div>
</template>
