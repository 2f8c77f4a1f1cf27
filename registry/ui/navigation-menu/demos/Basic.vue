<script setup lang="ts">
import { CreditCardIcon, InboxIcon } from '@/components/vibe/icon'
import { VibeNavigationMenu } from '@/components/vibe/navigation-menu'

const items = [
  {
    label: 'Product',
    items: [
      { label: 'Orders', description: 'From basket to doorstep', icon: InboxIcon, href: '#orders' },
      {
        label: 'Payments',
        description: 'Cards, wallets and invoices',
        icon: CreditCardIcon,
        href: '#payments',
      },
    ],
  },
  {
    label: 'Company',
    items: [
      { label: 'About', href: '#about' },
      { label: 'Careers', href: '#careers' },
    ],
  },
  { label: 'Pricing', href: '#pricing' },
]
</script>

<template>
  <div class="min-h-48"><VibeNavigationMenu :items /></div>
</template>
