<script setup lang="ts">
import { reactive } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { checkValues } from '@/lib/warn'

const order = reactive({ size: 'small' })

checkValues(order, { size: ['small', 'large'] })
</script>

<template>
  <div class="flex flex-wrap items-center gap-3 text-sm">
    <VibeButton variant="outline" @click="order.size = 'huge'">Order an unknown size</VibeButton>
    <p role="status">The size is {{ order.size }}. In development, the console has any warning.</p>
  </div>
</template>
