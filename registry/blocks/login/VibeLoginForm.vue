<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeCheckbox } from '@/components/vibe/checkbox'
import { VibeDivider } from '@/components/vibe/divider'
import { VibeForm, VibeFormField } from '@/components/vibe/form'
import { VibeInput } from '@/components/vibe/input'
import { VibePasswordInput } from '@/components/vibe/password-input'
import { emailRule, schemaFromRules } from '@/lib/form-rules'
import type { LoginValues, VibeLoginProps } from './types'

defineProps<{ email: string; providers: string[]; onSubmit: VibeLoginProps['onSubmit'] }>()

const emit = defineEmits<{ forgot: [email: string]; provider: [name: string] }>()

// No rule for length: an old password may be shorter than a new one has to be.
const schema = schemaFromRules<LoginValues>({
  email: emailRule(),
  password: (password) => !password && 'Enter your password.',
})
</script>

<template>
  <VibeForm
    v-slot="{ values, isSubmitting }"
    :initial-values="{ email, password: '', remember: false }"
    :validation-schema="schema"
    method="post"
    @submit="onSubmit"
  >
    <VibeFormField name="email" label="Email">
      <VibeInput
        type="email"
        size="lg"
        autocomplete="username"
        placeholder="you@example.com"
        required
      />
    </VibeFormField>
    <VibeFormField name="password" label="Password"
      ><VibePasswordInput size="lg" required
    /></VibeFormField>
    <div class="flex flex-wrap items-center justify-between gap-2">
      <VibeFormField name="remember"><VibeCheckbox label="Remember me" /></VibeFormField>
      <VibeButton variant="link" class="h-6 px-0" @click="emit('forgot', values.email)"
        >Forgot password?</VibeButton
      >
    </div>
    <VibeButton type="submit" size="lg" :loading="isSubmitting">Sign in</VibeButton>

    <template v-if="providers.length > 0">
      <VibeDivider>or continue with</VibeDivider>
      <div class="grid grid-cols-[repeat(auto-fit,minmax(9rem,1fr))] gap-3">
        <VibeButton
          v-for="name in providers"
          :key="name"
          variant="outline"
          size="lg"
          @click="emit('provider', name)"
          >{{ name }}</VibeButton
        >
      </div>
    </template>
  </VibeForm>
</template>
