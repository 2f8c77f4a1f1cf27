<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { useToast } from '@/composables/use-toast'

const toast = useToast()
</script>

<template>
  <VibeButton variant="outline" @click="toast.success('Changes saved')">Save</VibeButton>
</template>
