<script setup>
import { useSidebar, VibeSidebar } from '@/components/vibe/sidebar'
import { hasToast, VibeToaster } from '@/components/vibe/toast'
import { useModal } from '@/composables/use-modal'
import { useToast } from '@/composables/use-toast'

const found = { toast: hasToast('secret'), collapsed: useSidebar().isCollapsed.value }

useToast()('For this user alone', { id: 'secret' })
const confirmed = await useModal().confirm({ title: 'For this user alone' })
</script>

<template>
  <output>{{ found.toast }} {{ found.collapsed }} {{ confirmed }}</output>
  <VibeSidebar default-collapsed />
  <VibeToaster />
</template>
