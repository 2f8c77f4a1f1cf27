<script setup lang="ts">
import type { HTMLAttributes } from 'vue'
import { buttonVariants, type ButtonSize, type ButtonVariant } from '@/components/vibe/button'
import { VibeLink } from '@/components/vibe/link'
import { cn } from '@/lib/cn'

const props = withDefaults(
  defineProps<{ variant?: ButtonVariant; size?: ButtonSize; class?: HTMLAttributes['class'] }>(),
  { variant: 'primary', size: 'lg' },
)

defineSlots<{ default?: () => unknown }>()
</script>

<template>
  <VibeLink
    variant="inherit"
    :class="cn(buttonVariants({ variant, size }), 'no-underline hover:no-underline', props.class)"
    ><slot
  /></VibeLink>
</template>
