<script setup lang="ts">
import { withBase } from 'vitepress'
import { onMounted, useTemplateRef, watch } from 'vue'
import { ChevronRightIcon } from '@/components/vibe/icon'
import { groups, usePagePath } from './navigation.ts'

const current = usePagePath()
const nav = useTemplateRef('nav')

/** Scrolls this list alone, where `scrollIntoView` would move the page too. */
function revealCurrent(): void {
  const link = nav.value?.querySelector<HTMLElement>('[aria-current]')
  if (!nav.value || !link) return
  const { scrollTop, clientHeight } = nav.value
  const isShown = link.offsetTop > scrollTop && link.offsetTop < scrollTop + clientHeight - 64
  if (!isShown) nav.value.scrollTop = link.offsetTop - clientHeight / 2
}

onMounted(revealCurrent)
watch(current, revealCurrent, { flush: 'post' })
</script>

<template>
  <nav ref="nav" aria-label="Guides and items" class="text-sm">
    <details
      v-for="{ title, links } in groups"
      :key="title"
      :open="links.some(({ path }) => path === current)"
      class="group"
    >
      <summary
        class="flex h-9 cursor-pointer list-none items-center gap-2 rounded-control px-2.5 font-medium hover:bg-accent-subtle focus-visible:focus-ring focus-visible:-outline-offset-2 [&::-webkit-details-marker]:hidden"
      >
        {{ title }}
        <span class="ms-auto text-xs font-normal text-muted-foreground tabular-nums">
          {{ links.length }}
        </span>
        <ChevronRightIcon
          class="size-3.5 text-muted-foreground transition-transform duration-fast group-open:rotate-90"
        />
      </summary>
      <ul class="ms-2.5 mt-1 mb-3 border-s border-border">
        <li v-for="link in links" :key="link.path">
          <a
            :href="withBase(link.path)"
            :aria-current="link.path === current ? 'page' : undefined"
            class="rail-link py-1.5"
          >
            {{ link.title }}
          </a>
        </li>
      </ul>
    </details>
  </nav>
</template>
