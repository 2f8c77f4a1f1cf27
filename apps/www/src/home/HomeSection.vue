<script setup lang="ts">
import { useId } from 'vue'

defineProps<{ title: string }>()

const id = useId()
</script>

<template>
  <section :aria-labelledby="id" class="not-last:border-b not-last:border-border">
    <div
      class="site-width grid grid-cols-1 items-start gap-x-16 gap-y-8 py-16 sm:py-24 xl:grid-cols-[22rem_minmax(0,1fr)]"
    >
      <div class="max-w-2xl space-y-4 text-lg/7 text-pretty text-muted-foreground">
        <h2
          :id
          class="text-3xl font-semibold tracking-tight text-balance text-foreground sm:text-[2.5rem]/[1.1]"
        >
          {{ title }}
        </h2>
        <slot name="lead" />
      </div>
      <slot />
    </div>
  </section>
</template>
