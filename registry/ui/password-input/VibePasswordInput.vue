<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { EyeIcon, EyeOffIcon } from '@/components/vibe/icon'
import { VibeInput } from '@/components/vibe/input'
import { VibeInputGroup, VibeInputGroupButton } from '@/components/vibe/input-group'
import { cn } from '@/lib/cn'
import { fieldContext } from '@/lib/form-control'
import { useLabels } from '@/lib/labels'
import { checkValues } from '@/lib/warn'
import type { VibePasswordInputProps } from './types'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibePasswordInputProps>(), {
  autocomplete: 'current-password',
})

checkValues(props, { autocomplete: ['current-password', 'new-password', 'off'] })

const word = useLabels('passwordInput', { show: 'Show password' }, props)
const isShown = ref(false)
const field = fieldContext.inject()
const input = useTemplateRef<{ focus: () => void }>('input')

defineExpose({ focus: () => input.value?.focus() })
</script>

<template>
  <VibeInputGroup :size :class="cn('vibe-password-input', props.class)" data-slot="password-input">
    <!-- Once it is plain text, a browser would correct it, and may send it off to check the spelling. -->
    <VibeInput
      ref="input"
      :type="isShown ? 'text' : 'password'"
      :autocomplete
      :name
      :required
      :readonly
      :disabled
      :invalid
      autocapitalize="none"
      spellcheck="false"
      v-bind="$attrs"
    />
    <VibeInputGroupButton
      :label="word('show')"
      :aria-pressed="isShown"
      :disabled="disabled || field?.props.disabled"
      @click="isShown = !isShown"
    >
      <component :is="isShown ? EyeOffIcon : EyeIcon" aria-hidden="true" />
    </VibeInputGroupButton>
  </VibeInputGroup>
</template>
