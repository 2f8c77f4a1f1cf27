<script setup lang="ts">
import { computed } from 'vue'
import type { VibeFieldValueProps } from './types'

const props = defineProps<VibeFieldValueProps>()

const emit = defineEmits<{
  /** The browser found the value missing. Move focus to the control. */
  focus: []
}>()

const values = computed(() => [props.value ?? []].flat())
const isMissing = computed(() => values.value.every((value) => value === ''))
</script>

<template>
  <template v-if="name">
    <input
      v-for="(each, index) in values"
      :key="index"
      type="hidden"
      :name
      :form
      :disabled
      :value="each"
    />
  </template>
  <!-- Browsers do not validate hidden inputs, so an unseen one blocks the form and anchors the message. -->
  <input
    v-if="required && isMissing"
    required
    :form
    :disabled
    tabindex="-1"
    aria-hidden="true"
    autocomplete="off"
    class="pointer-events-none absolute start-0 bottom-0 h-px w-full opacity-0"
    @focus="emit('focus')"
  />
</template>
