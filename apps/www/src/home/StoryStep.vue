<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { ClassLine } from './class-line.ts'

defineProps<{
  title: string
  /** The class list after this step, or both sides of a conflict. */
  versions: string[]
  /** Colours the step's dot. */
  kind?: keyof typeof dots
}>()

const dots = {
  you: 'bg-warning',
  upstream: 'bg-primary',
  merged: 'bg-success',
  conflict: 'bg-destructive',
}
</script>

<template>
  <li
    class="group relative grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-4 gap-y-3 py-5 ps-12 pe-4 not-first:border-t not-first:border-border sm:pe-6 md:grid-cols-[minmax(0,1fr)_minmax(0,1fr)_7rem]"
  >
    <span
      class="absolute start-6 -top-px bottom-0 w-px bg-input/60 group-first:top-8 group-last:bottom-auto group-last:h-8"
    />
    <span
      class="absolute start-[1.1rem] top-6 size-3.5 rounded-full ring-4 ring-card"
      :class="kind ? dots[kind] : 'bg-input'"
    />
    <div class="self-start max-md:col-span-2">
      <h3 class="text-[0.9375rem] font-semibold">{{ title }}</h3>
      <div class="mt-1 text-sm text-muted-foreground"><slot /></div>
    </div>
    <div class="grid gap-2 font-mono text-[0.8125rem]/7">
      <ClassLine v-for="classes in versions" :key="classes" :classes />
    </div>
    <div class="grid justify-items-end gap-2">
      <VibeBadge
        v-for="classes in versions"
        :key="classes"
        label="In review"
        variant="accent"
        :class="classes"
      />
    </div>
  </li>
</template>
