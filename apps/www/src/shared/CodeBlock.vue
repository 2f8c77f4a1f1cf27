<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { BuiltHtml } from './built-html.ts'
import CopyButton from './CopyButton.vue'

withDefaults(
  defineProps<{
    /** Highlighted code, in place of the slot. */
    html?: string
    copyLabel?: string
    /** Fold long lines, in place of scrolling. */
    wrap?: boolean
  }>(),
  { copyLabel: 'Copy code' },
)

const text = useTemplateRef('text')
</script>

<template>
  <div class="code-frame" dir="ltr">
    <pre
      ref="text"
      tabindex="0"
      :class="{ 'wrap-anywhere whitespace-pre-wrap': wrap }"
    ><BuiltHtml v-if="html" as="code" :html /><code v-else><slot /></code></pre>
    <CopyButton :label="copyLabel" :source="() => text" />
  </div>
</template>
