<script setup lang="ts">
import { CircleAlertIcon } from '@/components/vibe/icon'
import { cn } from '@/lib/cn'
import type { VibeFieldErrorProps } from './types'

const props = defineProps<VibeFieldErrorProps>()
</script>

<template>
  <p
    aria-live="polite"
    :class="
      cn(
        'vibe-field-error flex gap-1.5 text-[0.8125rem]/5 text-destructive-subtle-foreground',
        { 'sr-only': !message },
        props.class,
      )
    "
    data-slot="field-error"
  >
    <!-- The paragraph stays while it is empty: a live region is heard only if it was there before. -->
    <template v-if="message">
      <CircleAlertIcon class="mt-0.75 size-3.5 shrink-0" aria-hidden="true" />
      <span class="min-w-0 wrap-break-word">{{ message }}</span>
    </template>
  </p>
</template>
