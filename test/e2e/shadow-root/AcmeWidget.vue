<script setup>
import { VibeButton } from '@/components/vibe/button'
import { VibeInput } from '@/components/vibe/input'
import { VibeSelect } from '@/components/vibe/select'
import { VibeSwitch } from '@/components/vibe/switch'
import { useModal } from '@/composables/use-modal'
import { useToast } from '@/composables/use-toast'

const modal = useModal()
const toast = useToast()

function ask() {
  toast.success('Saved', { duration: Infinity })
  modal.confirm({ title: 'Publish the page?', description: 'Everyone will see it.' })
}
</script>

<template>
  <div style="display: grid; gap: 12px; width: 280px; padding: 16px">
    <VibeInput aria-label="Name" default-value="Ada" />
    <VibeSwitch label="Public" :default-value="true" />
    <VibeButton @click="ask">Publish</VibeButton>
    <VibeSelect aria-label="City" :options="['Accra', 'Lisbon']" default-value="Accra" />
  </div>
</template>
