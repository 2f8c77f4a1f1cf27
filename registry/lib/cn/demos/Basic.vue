<script setup lang="ts">
import { cn } from '@/lib/cn'

const merged = cn('px-2 text-xs text-primary', { 'font-medium': true }, 'px-4 text-sm')
</script>

<template>
  <code class="text-sm">{{ merged }}</code>
</template>
