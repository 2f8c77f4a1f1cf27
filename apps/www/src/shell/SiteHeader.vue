<script setup lang="ts">
import { withBase } from 'vitepress'
import { defineAsyncComponent, onMounted, onUnmounted, shallowRef } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { MenuIcon, MoonIcon, SearchIcon, SunIcon } from '@/components/vibe/icon'
import { VibeShortcut } from '@/components/vibe/shortcut'
import { useTheme } from '@/composables/use-theme'
import { areas, usePagePath } from './navigation.ts'
import SiteLogo from './SiteLogo.vue'

// Both bring the dialog primitives, which most pages have no other use for.
const loadSearch = (): Promise<typeof import('./SiteSearch.vue')> => import('./SiteSearch.vue')
const SiteSearch = defineAsyncComponent(loadSearch)
const SiteMenu = defineAsyncComponent(() => import('./SiteMenu.vue'))

const path = usePagePath()
const { isDark, toggleTheme } = useTheme()

// Undefined until first opened.
const isSearchOpen = shallowRef<boolean>()
const isMenuOpen = shallowRef<boolean>()

function openSearchByKey(event: KeyboardEvent): void {
  const isTyping =
    event.target instanceof Element &&
    event.target.closest('input, textarea, select, [contenteditable], [role=menu], [role=listbox]')
  const isHotkey =
    event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/' && !isTyping
  if (!isHotkey || event.defaultPrevented) return
  event.preventDefault()
  isSearchOpen.value = true
}

onMounted(() => addEventListener('keydown', openSearchByKey))
onUnmounted(() => removeEventListener('keydown', openSearchByKey))
</script>

<template>
  <header class="sticky top-0 z-40 h-header border-b border-border bg-background">
    <div class="site-width flex h-full items-center gap-1">
      <SiteLogo class="me-5" />
      <nav aria-label="Site" class="flex gap-1 max-md:hidden">
        <a
          v-for="area in areas"
          :key="area.path"
          :href="withBase(area.path)"
          :aria-current="area.covers.some((start) => path.startsWith(start)) || undefined"
          class="rounded-control px-3 py-1.5 text-sm font-medium text-muted-foreground transition-colors duration-fast hover:text-foreground focus-visible:focus-ring aria-[current]:bg-accent-subtle aria-[current]:text-foreground"
        >
          {{ area.title }}
        </a>
      </nav>

      <VibeButton
        variant="ghost"
        class="ms-auto font-normal max-sm:w-control max-sm:px-0 sm:me-1 sm:w-60 sm:justify-start sm:border-border sm:bg-muted sm:ps-3 sm:pe-2 sm:text-muted-foreground"
        aria-haspopup="dialog"
        aria-keyshortcuts="Control+K Meta+K /"
        @pointerenter="loadSearch"
        @click="isSearchOpen = true"
      >
        <SearchIcon class="size-4 shrink-0" />
        <span class="max-sm:sr-only">Search</span>
        <VibeShortcut keys="K" ctrl class="ms-auto max-sm:hidden" aria-hidden="true" />
      </VibeButton>
      <VibeButton
        variant="ghost"
        size="icon"
        aria-label="Dark mode"
        :aria-pressed="isDark"
        @click="toggleTheme"
      >
        <!-- Chosen by the class, which is set before the page hydrates. -->
        <SunIcon class="size-4.5 in-[.dark]:hidden" />
        <MoonIcon class="size-4.5 not-in-[.dark]:hidden" />
      </VibeButton>
      <VibeButton
        variant="ghost"
        size="icon"
        class="lg:hidden"
        aria-label="Menu"
        aria-haspopup="dialog"
        @click="isMenuOpen = true"
      >
        <MenuIcon class="size-4.5" />
      </VibeButton>
    </div>

    <SiteSearch v-if="isSearchOpen !== undefined" v-model:open="isSearchOpen" />
    <SiteMenu v-if="isMenuOpen !== undefined" v-model:open="isMenuOpen" />
  </header>
</template>
