<script setup lang="ts">
import { defineComponent, h } from 'vue'
import { createContext } from '@/lib/context'

const shopContext = createContext<{ currency: string }>('SampleShop')
shopContext.provide({ currency: '€' })

const SamplePrice = defineComponent(() => {
  const shop = shopContext.inject('SamplePrice')
  return () => h('strong', `${shop?.currency ?? ''}12`)
})
</script>

<template>
  <p class="text-sm">A notebook costs <SamplePrice />.</p>
</template>
