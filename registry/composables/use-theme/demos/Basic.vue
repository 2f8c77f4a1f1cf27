<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { useThemeProvider } from '@/composables/use-theme'

// Without `scoped`, this themes the whole page and remembers the mode.
const { attrs, isDark, toggleTheme } = useThemeProvider(undefined, { scoped: true })
</script>

<template>
  <div v-bind="attrs" class="rounded-surface border border-border bg-background p-6">
    <VibeButton variant="outline" :icon="isDark ? 'sun' : 'moon'" @click="toggleTheme">
      Switch to {{ isDark ? 'light' : 'dark' }}
    </VibeButton>
  </div>
</template>
