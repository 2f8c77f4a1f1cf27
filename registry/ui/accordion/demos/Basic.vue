<script setup lang="ts">
import { VibeAccordion } from '@/components/vibe/accordion'

const items = [
  { title: 'When will my order ship?', content: 'Within two working days.' },
  { title: 'Can I send it back?', content: 'Yes, for thirty days, and we pay the postage.' },
  { title: 'Do you ship abroad?', content: 'To forty countries.' },
]
</script>

<template>
  <VibeAccordion :items default-value="When will my order ship?" class="max-w-md" />
</template>
