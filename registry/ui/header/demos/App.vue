<script setup lang="ts">
import { VibeBreadcrumb } from '@/components/vibe/breadcrumb'
import { VibeButton } from '@/components/vibe/button'
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import { VibeHeader } from '@/components/vibe/header'
import { LogOutIcon, SettingsIcon } from '@/components/vibe/icon'

const accountItems = [
  { label: 'Settings', icon: SettingsIcon },
  { label: 'Sign out', icon: LogOutIcon },
]
</script>

<template>
  <VibeHeader>
    <VibeBreadcrumb :items="[{ label: 'Orders', href: '#orders' }, { label: '1042' }]" />
    <template #actions>
      <VibeButton variant="ghost" size="icon" icon="bell" aria-label="Notifications" />
      <VibeDropdownMenu :items="accountItems" align="end">
        <template #trigger
          ><VibeButton
            variant="secondary"
            size="icon"
            icon="user"
            aria-label="Account"
            class="rounded-full"
        /></template>
      </VibeDropdownMenu>
    </template>
  </VibeHeader>
</template>
