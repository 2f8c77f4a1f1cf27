<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { useToast } from '@/composables/use-toast'

const toast = useToast()

function invite(): void {
  toast.success('Invitation sent', { description: 'ada@example.com has a week to accept.' })
}
</script>

<template>
  <VibeButton variant="outline" icon="mail" @click="invite">Invite Ada</VibeButton>
</template>
