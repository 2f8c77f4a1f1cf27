<script setup lang="ts">
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import { ChevronsUpDownIcon, LogOutIcon, UserIcon } from '@/components/vibe/icon'
import { VibeSidebar, VibeSidebarItem, VibeSidebarTrigger } from '@/components/vibe/sidebar'

const accountItems = [
  { label: 'Profile', icon: UserIcon },
  { label: 'Sign out', icon: LogOutIcon },
]
</script>

<template>
  <div class="flex h-72 overflow-hidden rounded-surface border border-border">
    <VibeSidebar name="mail" nav-label="Mail" default-collapsed>
      <VibeSidebarItem label="Inbox" icon="inbox" href="#inbox" active />
      <VibeSidebarItem label="Starred" icon="star" href="#starred" />
      <VibeSidebarItem label="Bin" icon="trash" href="#bin" />
      <template #footer>
        <VibeDropdownMenu :items="accountItems" side="top">
          <template #trigger>
            <VibeSidebarItem label="Ada Park" icon="user"><ChevronsUpDownIcon /></VibeSidebarItem>
          </template>
        </VibeDropdownMenu>
      </template>
    </VibeSidebar>
    <div class="p-2"><VibeSidebarTrigger name="mail" /></div>
  </div>
</template>
