<!-- The same classes on the primitives' polymorphic element, with its props forwarded. -->
<script setup lang="ts">
import { Primitive } from 'radix-vue'
import { computed } from 'vue'
import { badgeVariants, type BadgeVariant } from '@/components/vibe/badge'
import { cn } from '@/lib/cn'

const props = defineProps<{
  as?: string
  asChild?: boolean
  variant?: BadgeVariant
  class?: string
}>()

const forwarded = computed(() => {
  const { class: _class, ...others } = props
  return others
})
</script>

<template>
  <Primitive
    data-slot="badge"
    :class="cn(badgeVariants({ variant, size: 'md', pill: true }), props.class)"
    v-bind="forwarded"
  >
    <slot />
  </Primitive>
</template>
