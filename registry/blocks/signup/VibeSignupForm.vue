<script setup lang="ts">
import { computed } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeCheckbox } from '@/components/vibe/checkbox'
import { VibeForm, VibeFormField } from '@/components/vibe/form'
import { VibeInput } from '@/components/vibe/input'
import { VibeLink } from '@/components/vibe/link'
import { VibePasswordInput } from '@/components/vibe/password-input'
import { emailRule, filledRule, minLengthRule, schemaFromRules } from '@/lib/form-rules'
import type { SignupValues, VibeSignupProps } from './types'
import VibeSignupStrength from './VibeSignupStrength.vue'

const props = defineProps<{
  minPasswordLength: number
  termsTo: string
  onSubmit: VibeSignupProps['onSubmit']
}>()

const blank: SignupValues = { name: '', email: '', password: '', terms: false }

const schema = computed(() =>
  schemaFromRules<SignupValues>({
    name: filledRule('Enter your name.'),
    email: emailRule(),
    password: minLengthRule(props.minPasswordLength),
    terms: (isAccepted) => !isAccepted && 'Accept the terms to go on.',
  }),
)
</script>

<template>
  <VibeForm
    v-slot="{ values, isSubmitting }"
    :initial-values="blank"
    :validation-schema="schema"
    method="post"
    @submit="onSubmit"
  >
    <VibeFormField name="name" label="Full name"
      ><VibeInput size="lg" autocomplete="name" placeholder="Ada Lovelace" required
    /></VibeFormField>
    <VibeFormField name="email" label="Work email">
      <VibeInput
        type="email"
        size="lg"
        autocomplete="email"
        placeholder="you@example.com"
        required
      />
    </VibeFormField>
    <VibeFormField name="password" label="Password">
      <VibePasswordInput size="lg" autocomplete="new-password" required />
      <template #hint
        ><VibeSignupStrength :password="values.password" :min-length="minPasswordLength"
      /></template>
    </VibeFormField>
    <VibeFormField name="terms">
      <VibeCheckbox required
        >I accept the <VibeLink :to="termsTo" external>terms of service</VibeLink></VibeCheckbox
      >
    </VibeFormField>
    <VibeButton type="submit" size="lg" :loading="isSubmitting">Create account</VibeButton>
  </VibeForm>
</template>
