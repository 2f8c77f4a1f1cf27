<script setup lang="ts">
import { Accessibility, Blocks, Bot, Palette, Replace, WifiOff } from '@lucide/vue'
import { withBase } from 'vitepress'
import HomeSection from './HomeSection.vue'

const facts = [
  {
    icon: Accessibility,
    title: 'Tested the way it is used',
    text: 'Real keys and pointers in Chromium. Every demo passes axe in light and dark, and hydrates cleanly.',
    path: '/docs/architecture.html',
  },
  {
    icon: WifiOff,
    title: 'No server to reach',
    text: 'The registry ships inside the package, so items are copied offline and behind a firewall.',
    path: '/docs/cli.html',
  },
  {
    icon: Blocks,
    title: 'Written to fit your app',
    text: 'TypeScript or JavaScript, Radix Vue or Reka UI, your aliases and your Tailwind prefix.',
    path: '/docs/configuration.html',
  },
  {
    icon: Palette,
    title: 'One colour makes a theme',
    text: 'Light and dark from your brand colour, with contrast kept. Or start from a platform preset.',
    path: '/studio.html',
  },
  {
    icon: Replace,
    title: 'At home beside shadcn-vue',
    text: 'The same token names and registry format, in folders of its own. Move one component at a time.',
    path: '/docs/from-shadcn-vue.html',
  },
  {
    icon: Bot,
    title: 'Open to your tools',
    text: 'Static JSON, schemas, an MCP server, llms.txt and every page as Markdown. Publish a registry too.',
    path: '/docs/registries.html',
  },
]
</script>

<template>
  <HomeSection title="Made for code you will keep.">
    <template #lead>
      <p>
        Short files, strict types and native elements first. You will read this source, so it is
        written to be read.
      </p>
    </template>
    <ul
      class="grid gap-px overflow-hidden rounded-surface border border-border bg-border sm:grid-cols-2 lg:grid-cols-3"
    >
      <li
        v-for="{ icon, title, text, path } in facts"
        :key="title"
        class="relative bg-background p-6 transition-colors duration-fast hover:bg-muted"
      >
        <component :is="icon" class="size-5 text-primary" />
        <h3 class="mt-5 font-semibold">
          <a
            :href="withBase(path)"
            class="outline-none after:absolute after:inset-1 after:rounded-lg focus-visible:after:focus-ring focus-visible:after:outline-offset-0"
          >
            {{ title }}
          </a>
        </h3>
        <p class="mt-1.5 text-sm/6 text-muted-foreground">{{ text }}</p>
      </li>
    </ul>
  </HomeSection>
</template>
