<script setup lang="ts">
import { ref } from 'vue'
import { VibeNativeSelect } from '@/components/vibe/native-select'

const rows = ref(25)
</script>

<template>
  <label class="flex items-center gap-2 text-sm"
    >Rows per page <VibeNativeSelect v-model="rows" :options="[10, 25, 50]" size="sm" class="w-20"
  /></label>
</template>
