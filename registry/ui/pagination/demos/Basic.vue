<script setup lang="ts">
import { VibePagination } from '@/components/vibe/pagination'
</script>

<template>
  <VibePagination :total="200" :default-value="5" />
</template>
