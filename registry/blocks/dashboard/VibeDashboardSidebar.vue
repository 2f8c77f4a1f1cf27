<script setup lang="ts">
import { computed } from 'vue'
import { VibeAvatar } from '@/components/vibe/avatar'
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import {
  ChevronsUpDownIcon,
  ClockIcon,
  CompassIcon,
  LogOutIcon,
  SettingsIcon,
  TriangleAlertIcon,
} from '@/components/vibe/icon'
import type { MenuEntry } from '@/components/vibe/menu'
import {
  useSidebar,
  VibeSidebar,
  VibeSidebarGroup,
  VibeSidebarItem,
} from '@/components/vibe/sidebar'
import type { DashboardUser, DashboardView } from './types'
import { dashboardViews } from './views'

const props = defineProps<{
  view: DashboardView
  brand: string
  user: DashboardUser
  toShip: number
  lowStock: number
}>()

const emit = defineEmits<{
  navigate: [view: DashboardView]
  showToShip: []
  showLowStock: []
  settings: []
  signOut: []
}>()

defineSlots<{ logo?: () => unknown }>()

const { isOpen, isPhone } = useSidebar('dashboard')

const accountMenu = computed<MenuEntry[]>(() => [
  { type: 'label', label: props.user.email },
  { label: 'Settings', icon: SettingsIcon, onSelect: () => emit('settings') },
  { type: 'separator' },
  { label: 'Sign out', icon: LogOutIcon, onSelect: () => emit('signOut') },
])

/** The sheet closes itself only for links, and these items are buttons. */
function closeSheet(): void {
  if (isPhone.value) isOpen.value = false
}
</script>

<template>
  <VibeSidebar name="dashboard" nav-label="Shop" class="w-60">
    <template #header="{ collapsed }">
      <div class="flex h-10 items-center gap-2.5 px-1 font-semibold tracking-tight">
        <slot name="logo">
          <CompassIcon
            class="size-7 shrink-0 rounded-control bg-primary p-1.25 text-primary-foreground"
            aria-hidden="true"
          />
        </slot>
        <span :class="collapsed ? 'sr-only' : 'truncate'">{{ brand }}</span>
      </div>
    </template>

    <VibeSidebarGroup label="Shop" @click="closeSheet">
      <VibeSidebarItem
        v-for="({ title, icon }, name) in dashboardViews"
        :key="name"
        :label="title"
        :icon
        :active="name === view"
        @click="emit('navigate', name)"
      />
    </VibeSidebarGroup>
    <VibeSidebarGroup label="Needs attention" @click="closeSheet">
      <VibeSidebarItem
        label="To ship"
        :icon="ClockIcon"
        :badge="toShip"
        @click="emit('showToShip')"
      />
      <VibeSidebarItem
        label="Low stock"
        :icon="TriangleAlertIcon"
        :badge="lowStock"
        @click="emit('showLowStock')"
      />
    </VibeSidebarGroup>

    <template #footer>
      <VibeDropdownMenu :items="accountMenu" side="top" align="start" class="w-56">
        <template #trigger>
          <VibeSidebarItem :label="user.name" class="font-medium text-foreground">
            <template #leading
              ><VibeAvatar :name="user.name" :src="user.avatar" size="xs"
            /></template>
            <ChevronsUpDownIcon class="text-muted-foreground" aria-hidden="true" />
          </VibeSidebarItem>
        </template>
      </VibeDropdownMenu>
    </template>
  </VibeSidebar>
</template>
