<script setup lang="ts">
import { VibeFooter, type FooterLink } from '@/components/vibe/footer'

const linksTo = (...labels: string[]): FooterLink[] =>
  labels.map((label) => ({ label, href: `#${label}` }))

const columns = [
  { title: 'Product', links: linksTo('Features', 'Pricing', 'Changelog') },
  { title: 'Company', links: linksTo('About', 'Careers', 'Press') },
  { title: 'Help', links: linksTo('Docs', 'Status', 'Contact') },
]
</script>

<template>
  <VibeFooter :columns :links="linksTo('Terms', 'Privacy')" copyright="© Northwind">
    <template #brand>
      <p class="text-base font-semibold text-foreground">Northwind</p>
      <p class="mt-1">Orders and stock for small shops.</p>
    </template>
  </VibeFooter>
</template>
