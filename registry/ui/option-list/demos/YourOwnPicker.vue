<script setup lang="ts">
import { ref } from 'vue'
import { toOptions, VibeField } from '@/components/vibe/field'
import { VibeInput } from '@/components/vibe/input'
import { onSearchKeydown, useOptionList, VibeOptionPopup } from '@/components/vibe/option-list'

const message = ref('Thanks for the report. ')
const replies = toOptions([
  'We are looking into it.',
  'This is fixed now.',
  'Can you tell us more?',
])

const list = useOptionList({
  options: () => replies,
  chosen: () => [],
  onChoose({ label }) {
    message.value += `${label} `
    list.close()
  },
})
</script>

<template>
  <VibeField label="Reply" hint="Press Down for saved replies." class="max-w-sm">
    <div class="relative">
      <VibeInput
        v-model="message"
        v-bind="list.ownerAttrs.value"
        @click="list.open"
        @keydown="onSearchKeydown($event, list)"
        @blur="list.close"
      />
      <VibeOptionPopup :list label="Saved replies" />
    </div>
  </VibeField>
</template>
