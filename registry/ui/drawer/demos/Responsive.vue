<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeDialog } from '@/components/vibe/dialog'
import { VibeDrawerContent } from '@/components/vibe/drawer'
import { useMediaQuery } from '@/composables/use-media-query'

const isWide = useMediaQuery('(min-width: 40rem)')
</script>

<template>
  <VibeDialog
    title="Turn on reminders?"
    description="This is a drawer on a phone, and a dialog on a wider screen."
    :surface="isWide ? undefined : VibeDrawerContent"
  >
    <template #trigger><VibeButton variant="outline" icon="bell">Reminders</VibeButton></template>
    <template #footer="{ close }"><VibeButton @click="close">Turn on</VibeButton></template>
  </VibeDialog>
</template>
