<script setup lang="ts">
import presets from 'virtual:site/presets'
import { withBase } from 'vitepress'
import { computed, shallowRef } from 'vue'
import { ArrowRightIcon } from '@/components/vibe/icon'
import { VibeLink } from '@/components/vibe/link'
import { VibeThemeProvider } from '@/components/vibe/theme-provider'
import { VibeToggleGroup } from '@/components/vibe/toggle-group'
import ComponentShowcase from '../showcase/ComponentShowcase.vue'

const chosen = shallowRef('default')
const theme = computed(() => presets.find(({ name }) => name === chosen.value)?.tokens)
const options = presets.map(({ name, title }) => ({ value: name, label: title }))
const studio = computed(() => (chosen.value === 'default' ? '' : `?preset=${chosen.value}`))
</script>

<template>
  <section aria-labelledby="showcase" class="border-y border-border">
    <h2 id="showcase" class="sr-only">Live components</h2>
    <div class="site-width flex flex-wrap items-center justify-between gap-x-6 gap-y-2 py-2.5">
      <VibeToggleGroup
        v-model="chosen"
        :options
        variant="ghost"
        size="sm"
        mandatory
        aria-label="Theme preset"
        class="flex-wrap"
      />
      <VibeLink
        :href="withBase(`/studio.html${studio}`)"
        variant="muted"
        class="inline-flex items-center gap-1.5 text-sm no-underline"
      >
        Make your own in the studio <ArrowRightIcon class="size-3.5" />
      </VibeLink>
    </div>
    <VibeThemeProvider
      scoped
      :theme
      data-showcase
      class="border-t border-border pt-8 pb-8 max-xl:pb-12"
      :class="{ 'not-in-[.dark]:bg-muted': chosen === 'default' }"
    >
      <div class="site-width"><ComponentShowcase :level="chosen === 'default'" /></div>
    </VibeThemeProvider>
  </section>
</template>
