<script setup lang="ts">
import { ref } from 'vue'
import { VibeAlertDialog } from '@/components/vibe/alert-dialog'
import { VibeButton } from '@/components/vibe/button'
import { VibeField } from '@/components/vibe/field'
import { VibeInput } from '@/components/vibe/input'

const typed = ref('')
</script>

<template>
  <VibeAlertDialog
    title="Drop this database?"
    description="Every table in it is lost."
    variant="danger"
    confirm-label="Drop"
    :confirm-disabled="typed !== 'orders'"
    @update:open="typed = ''"
  >
    <template #trigger><VibeButton variant="danger">Drop database</VibeButton></template>
    <VibeField label="Type “orders” to go on"><VibeInput v-model="typed" autofocus /></VibeField>
  </VibeAlertDialog>
</template>
