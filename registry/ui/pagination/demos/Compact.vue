<script setup lang="ts">
import { VibePagination } from '@/components/vibe/pagination'
</script>

<template>
  <VibePagination :total="90" compact />
</template>
