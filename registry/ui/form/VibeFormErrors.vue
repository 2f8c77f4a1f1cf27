<script setup lang="ts">
import { computed } from 'vue'
import { CircleAlertIcon } from '@/components/vibe/icon'
import { formContext } from './context'

const context = formContext.inject()

/** Errors that no field shows. Left unseen, they would block the form without a word. */
const messages = computed(() => {
  const errors = Object.entries(context?.form.errors ?? {})
  if (!context || errors.length === 0) return []
  const paths = new Set([...context.fields].map((field) => field.path.value))
  return errors.filter(([path]) => !paths.has(path))
})
</script>

<template>
  <div
    v-if="messages.length > 0"
    role="alert"
    tabindex="-1"
    class="vibe-form-errors col-span-full flex gap-2 rounded-control border border-transparent bg-destructive-subtle px-3 py-2.5 text-sm text-destructive-subtle-foreground focus-visible:focus-ring"
    data-slot="form-errors"
  >
    <CircleAlertIcon class="mt-0.5 size-4 shrink-0" aria-hidden="true" />
    <div class="min-w-0">
      <p v-for="[path, message] in messages" :key="path">{{ message }}</p>
    </div>
  </div>
</template>
