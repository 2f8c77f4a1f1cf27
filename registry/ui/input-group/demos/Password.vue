<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { EyeIcon, EyeOffIcon } from '@/components/vibe/icon'
import { VibeInput } from '@/components/vibe/input'
import { VibeInputGroup, VibeInputGroupButton } from '@/components/vibe/input-group'

const isShown = ref(false)
</script>

<template>
  <VibeField label="Password" class="max-w-sm">
    <VibeInputGroup>
      <VibeInput
        :type="isShown ? 'text' : 'password'"
        default-value="sample password"
        autocomplete="current-password"
      />
      <VibeInputGroupButton
        label="Show password"
        :aria-pressed="isShown"
        @click="isShown = !isShown"
      >
        <component :is="isShown ? EyeOffIcon : EyeIcon" aria-hidden="true" />
      </VibeInputGroupButton>
    </VibeInputGroup>
  </VibeField>
</template>
