<script setup lang="ts">
import { ref } from 'vue'
import { EyeIcon, EyeOffIcon } from '@/components/vibe/icon'
import { VibeInput } from '@/components/vibe/input'
import { VibeInputGroup, VibeInputGroupButton } from '@/components/vibe/input-group'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import type { VibePasswordInputProps } from './types'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibePasswordInputProps>(), {
  autocomplete: 'current-password',
})

const word = useLabels('passwordInput', { show: 'Show password' }, props)
const isShown = ref(false)
</script>

<template>
  <VibeInputGroup :size :class="cn('vibe-password-input', props.class)">
    <!-- Once it is plain text, a browser would correct it, and may send it off to check the spelling. -->
    <VibeInput
      :type="isShown ? 'text' : 'password'"
      :autocomplete
      autocapitalize="none"
      spellcheck="false"
      v-bind="$attrs"
    />
    <VibeInputGroupButton :label="word('show')" :aria-pressed="isShown" @click="isShown = !isShown">
      <component :is="isShown ? EyeOffIcon : EyeIcon" aria-hidden="true" />
    </VibeInputGroupButton>
  </VibeInputGroup>
</template>
