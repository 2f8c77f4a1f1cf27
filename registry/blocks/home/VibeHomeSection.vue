<script setup lang="ts">
defineProps<{ topic: string; title: string; text?: string }>()

defineSlots<{ default?: () => unknown }>()
</script>

<template>
  <section class="mx-auto max-w-6xl scroll-mt-10 px-4 py-12 sm:px-6 sm:py-16">
    <div class="mx-auto mb-10 max-w-2xl text-center">
      <p class="text-sm font-semibold text-primary-subtle-foreground">{{ topic }}</p>
      <h2 class="mt-2 text-3xl font-semibold tracking-tight text-balance sm:text-4xl">
        {{ title }}
      </h2>
      <p v-if="text" class="mt-4 text-balance text-muted-foreground sm:text-lg">{{ text }}</p>
    </div>
    <slot />
  </section>
</template>
