<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import {
  VibeDropdownMenu,
  VibeDropdownMenuContent,
  VibeDropdownMenuTrigger,
} from '@/components/vibe/dropdown-menu'
import { CreditCardIcon, LogOutIcon, SettingsIcon } from '@/components/vibe/icon'
import { VibeMenuGroup, VibeMenuItem, VibeMenuSeparator } from '@/components/vibe/menu'
</script>

<template>
  <VibeDropdownMenu>
    <VibeDropdownMenuTrigger as-child
      ><VibeButton variant="ghost" icon="user">Ada Park</VibeButton></VibeDropdownMenuTrigger
    >
    <VibeDropdownMenuContent class="w-56">
      <VibeMenuGroup label="ada@example.com">
        <VibeMenuItem as="a" href="#billing" :icon="CreditCardIcon">Billing</VibeMenuItem>
        <VibeMenuItem as="a" href="#settings" :icon="SettingsIcon">Settings</VibeMenuItem>
      </VibeMenuGroup>
      <VibeMenuSeparator />
      <VibeMenuItem :icon="LogOutIcon">Sign out</VibeMenuItem>
    </VibeDropdownMenuContent>
  </VibeDropdownMenu>
</template>
