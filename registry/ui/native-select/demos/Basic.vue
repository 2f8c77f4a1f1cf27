<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeNativeSelect } from '@/components/vibe/native-select'

const role = ref('Editor')
</script>

<template>
  <VibeField label="Role" class="max-w-xs"
    ><VibeNativeSelect v-model="role" :options="['Viewer', 'Editor', 'Admin']"
  /></VibeField>
</template>
