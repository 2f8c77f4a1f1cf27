<script setup lang="ts">
import { computed, ref } from 'vue'
import { VibeBadge, VibeDot } from '@/components/vibe/badge'
import { VibeButton } from '@/components/vibe/button'
import { VibePanel } from '@/components/vibe/panel'

const steps = ref([
  { title: 'Start the app', detail: 'It is running.', isDone: true },
  { title: 'Make this page yours', detail: 'Edit Welcome.vue.', isDone: false },
  { title: 'Restyle a component', detail: 'Look in components/vibe.', isDone: false },
])
const remaining = computed(() => steps.value.filter((step) => !step.isDone).length)

const isDark = ref(false)

function toggleMode(): void {
  isDark.value = document.documentElement.classList.toggle('dark')
}
</script>

<template>
  <main class="mx-auto grid min-h-dvh max-w-lg content-center gap-8 px-5 py-12">
    <header class="grid gap-3">
      <div class="flex items-center justify-between">
        <VibeBadge label="Built with Vibe">
          <template #left><VibeDot size="sm" /></template>
        </VibeBadge>
        <VibeButton
          variant="ghost"
          size="icon"
          :icon="isDark ? 'sun' : 'moon'"
          aria-label="Dark mode"
          :aria-pressed="isDark"
          @click="toggleMode"
        />
      </div>
      <h1 class="text-4xl font-semibold tracking-tight">Your app is ready.</h1>
      <p class="text-muted-foreground">
        Every component on this page is source code in your project. Change any line, and you can
        still take upstream fixes.
      </p>
    </header>

    <VibePanel variant="raised" flush>
      <ol class="divide-y divide-border">
        <li v-for="step in steps" :key="step.title" class="flex items-center gap-4 px-5 py-4">
          <div class="min-w-0 grow">
            <h2 class="text-sm font-medium">{{ step.title }}</h2>
            <p class="text-sm text-muted-foreground">{{ step.detail }}</p>
          </div>
          <VibeButton
            size="sm"
            :variant="step.isDone ? 'ghost' : 'outline'"
            :icon="step.isDone ? 'check' : undefined"
            :color="step.isDone ? 'var(--success)' : undefined"
            @click="step.isDone = !step.isDone"
          >
            {{ step.isDone ? 'Done' : 'Mark done' }}
          </VibeButton>
        </li>
      </ol>
    </VibePanel>

    <p role="status" class="text-center text-sm text-muted-foreground">
      {{ remaining > 0 ? `${remaining} to go` : 'All done' }}
    </p>
  </main>
</template>
