<script setup lang="ts">
import { VibeBreadcrumb } from '@/components/vibe/breadcrumb'
import { CreditCardIcon, HouseIcon, SettingsIcon } from '@/components/vibe/icon'

const items = [
  { label: 'Home', href: '#home', icon: HouseIcon },
  { label: 'Settings', href: '#settings', icon: SettingsIcon },
  { label: 'Billing', icon: CreditCardIcon },
]
</script>

<template>
  <VibeBreadcrumb :items nav-label="Settings path"
    ><template #separator>/</template></VibeBreadcrumb
  >
</template>
