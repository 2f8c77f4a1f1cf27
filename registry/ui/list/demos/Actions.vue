<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeList } from '@/components/vibe/list'

const devices = ref([
  { id: 1, label: 'Work laptop', description: 'Berlin, active now' },
  { id: 2, label: 'Phone', description: 'Berlin, 2 hours ago' },
])

function signOut(id: number): void {
  devices.value = devices.value.filter((device) => device.id !== id)
}
</script>

<template>
  <VibeList
    :items="devices"
    label="Devices"
    empty-label="No devices are signed in"
    class="max-w-sm"
  >
    <template #trailing="{ item }">
      <VibeButton
        variant="outline"
        size="sm"
        :aria-label="`Sign out ${item.label}`"
        @click="signOut(item.id)"
        >Sign out</VibeButton
      >
    </template>
  </VibeList>
</template>
