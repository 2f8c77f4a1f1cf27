<!-- The same classes on the primitives' polymorphic element, with props forwarded as shadcn-vue does. -->
<script setup lang="ts">
import { reactiveOmit } from '@vueuse/core'
import { Primitive } from 'radix-vue'
import { badgeVariants, type BadgeVariant } from '@/components/vibe/badge'
import { cn } from '@/lib/cn'

const props = defineProps<{
  as?: string
  asChild?: boolean
  variant?: BadgeVariant
  class?: string
}>()

const forwarded = reactiveOmit(props, 'class')
</script>

<template>
  <Primitive
    v-bind="forwarded"
    :class="cn(badgeVariants({ variant, size: 'md', pill: true }), props.class)"
  >
    <slot />
  </Primitive>
</template>
