<script setup lang="ts">
import { Content, useData, useRoute } from 'vitepress'
import { useTemplateRef, watch } from 'vue'
import { VibeThemeProvider } from '@/components/vibe/theme-provider'
import NotFound from './NotFound.vue'
import SiteFooter from './SiteFooter.vue'
import SiteHeader from './SiteHeader.vue'
import SiteNav from './SiteNav.vue'

const { frontmatter, page } = useData()
const route = useRoute()
const main = useTemplateRef('main')

// The browser loads no page, so a keyboard or screen reader has to be taken to the new one.
watch(
  () => route.path,
  () => main.value?.focus({ preventScroll: true }),
  { flush: 'post' },
)
</script>

<template>
  <VibeThemeProvider>
    <Content
      v-if="frontmatter.layout === 'bare'"
      class="vp-raw grid min-h-dvh grid-cols-1 *:grid *:grid-cols-1"
    />
    <div v-else class="flex min-h-dvh flex-col">
      <a
        href="#content"
        class="fixed start-4 top-2 z-50 rounded-control bg-primary px-4 py-2 text-sm font-medium text-primary-foreground not-focus:sr-only focus-visible:focus-ring"
      >
        Skip to content
      </a>
      <SiteHeader />
      <div class="grow" :class="{ 'site-width flex gap-12': frontmatter.layout === 'manual' }">
        <SiteNav
          v-if="frontmatter.layout === 'manual'"
          class="sticky top-header -ms-2.5 h-[calc(100dvh-var(--spacing-header))] w-56 shrink-0 overflow-y-auto py-8 pe-2 [scrollbar-width:thin] max-lg:hidden"
        />
        <main id="content" ref="main" tabindex="-1" class="min-w-0 grow outline-none">
          <NotFound v-if="page.isNotFound" />
          <Content v-else />
        </main>
      </div>
      <SiteFooter />
    </div>
  </VibeThemeProvider>
</template>
