<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeInputGroup, VibeInputGroupAddon } from '@/components/vibe/input-group'
import { VibeTextarea } from '@/components/vibe/textarea'

const reply = ref('')
</script>

<template>
  <VibeInputGroup class="max-w-sm">
    <VibeTextarea
      v-model="reply"
      :rows="2"
      auto-resize
      maxlength="280"
      aria-label="Reply"
      placeholder="Write a reply"
    />
    <VibeInputGroupAddon class="justify-between">
      <span class="text-xs tabular-nums">{{ 280 - reply.length }} left</span>
      <VibeButton size="sm" :disabled="!reply" @click="reply = ''">Send</VibeButton>
    </VibeInputGroupAddon>
  </VibeInputGroup>
</template>
