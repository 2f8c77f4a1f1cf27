<script setup lang="ts">
import { isSafeUrl } from '@/lib/safe-url'

const addresses = ['/pricing', 'mailto:sam@example.com', 'JavaScript:alert(1)']
</script>

<template>
  <ul class="grid gap-1 text-sm">
    <li v-for="address in addresses" :key="address">
      <code>{{ address }}</code> is {{ isSafeUrl(address) ? 'followed' : 'refused' }}
    </li>
  </ul>
</template>
