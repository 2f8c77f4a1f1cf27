<script setup lang="ts">
import { useLabels } from '@/lib/labels'
import { overflowRowCountVariants } from './variants'

const props = defineProps<{ count: number; moreLabel?: string }>()

const word = useLabels('overflow-row', { more: '{count} more' }, props)
</script>

<template>
  <span
    role="img"
    :class="overflowRowCountVariants()"
    :aria-label="word('more', { count })"
    data-slot="overflow-row-count"
    >+{{ count }}</span
  >
</template>
