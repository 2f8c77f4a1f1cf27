<script setup lang="ts">
import { ref } from 'vue'
import { VibeSearchBar } from '@/components/vibe/search-bar'

const query = ref('')
</script>

<template>
  <VibeSearchBar v-model="query" aria-label="Search projects" class="max-w-sm" />
</template>
