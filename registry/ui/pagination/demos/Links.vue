<script setup lang="ts">
import { VibePagination } from '@/components/vibe/pagination'
</script>

<template>
  <VibePagination :total="50" :to="(page) => `#page-${page}`" />
</template>
