<script setup lang="ts">
import { CreditCardIcon, LockIcon, UserIcon } from '@/components/vibe/icon'
import { VibeTabs } from '@/components/vibe/tabs'

const items = [
  { value: 'profile', label: 'Profile', icon: UserIcon },
  { value: 'security', label: 'Security', icon: LockIcon },
  { value: 'billing', label: 'Billing', icon: CreditCardIcon },
]
</script>

<template>
  <VibeTabs :items label="Settings" orientation="vertical" class="text-sm">
    <template #profile><p class="py-2">Your name and photo, as others see them.</p></template>
    <template #security><p class="py-2">Two devices are signed in.</p></template>
    <template #billing><p class="py-2">The next invoice is due on 1 March.</p></template>
  </VibeTabs>
</template>
