<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeFieldValue } from '@/components/vibe/control-value'

const sent = ref('')

function send(event: Event): void {
  sent.value = new FormData(event.target as HTMLFormElement).getAll('day').join(' and ')
}
</script>

<template>
  <form class="flex flex-wrap items-center gap-3 text-sm" @submit.prevent="send">
    <VibeFieldValue name="day" :value="['Monday', 'Friday']" />
    <VibeButton type="submit" variant="outline">Submit</VibeButton>
    <p role="status">{{ sent }}</p>
  </form>
</template>
