<script setup lang="ts">
import { useLabels } from '@/lib/labels'
import type { VibeBadgeProps } from './types'
import { badgeDismissVariants } from './variants'

// The cross is drawn here so that a badge needs no icon package.
const props = defineProps<Pick<VibeBadgeProps, 'label' | 'dismissLabel'>>()

const word = useLabels('badge', { dismiss: 'Remove {label}' }, props)
</script>

<template>
  <button
    type="button"
    :class="badgeDismissVariants()"
    :aria-label="word('dismiss', { label: label ?? '' })"
    data-slot="badge-dismiss"
  >
    <svg viewBox="0 0 12 12" aria-hidden="true">
      <path d="m3 3 6 6M9 3 3 9" stroke="currentColor" stroke-width="1.5" stroke-linecap="round" />
    </svg>
  </button>
</template>
