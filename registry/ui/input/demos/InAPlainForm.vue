<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeInput } from '@/components/vibe/input'

const sent = ref('')

function send(event: Event): void {
  sent.value = `Subscribed ${new FormData(event.target as HTMLFormElement).get('email')}.`
}
</script>

<template>
  <form class="grid max-w-sm grid-cols-[1fr_auto] gap-2" @submit.prevent="send">
    <VibeInput
      name="email"
      type="email"
      required
      aria-label="Email"
      placeholder="ada@example.com"
    />
    <VibeButton type="submit">Subscribe</VibeButton>
    <p role="status" class="text-sm text-muted-foreground">{{ sent }}</p>
  </form>
</template>
