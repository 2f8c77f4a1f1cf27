<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeForm, VibeFormField, type FormApi } from '@/components/vibe/form'
import { VibePasswordInput } from '@/components/vibe/password-input'
import { useToast } from '@/composables/use-toast'
import { trySubmit } from '@/lib/form-rules'
import { minPasswordLength, passwordSchema } from './schemas'
import type { SettingsPasswordValues, VibeSettingsFormProps } from './types'
import VibeSettingsSection from './VibeSettingsSection.vue'

const props = defineProps<{ change?: VibeSettingsFormProps['onChangePassword'] }>()

const emit = defineEmits<{ error: [error: unknown] }>()

const toast = useToast()

async function submit(
  values: SettingsPasswordValues,
  form: FormApi<SettingsPasswordValues>,
): Promise<void> {
  const isChanged = await trySubmit(
    form,
    () => props.change?.(values, form),
    (error) => emit('error', error),
  )
  if (!isChanged) return
  form.reset()
  toast.success('Password changed')
}
</script>

<template>
  <VibeSettingsSection title="Password" description="Pick one that you use nowhere else.">
    <VibeForm
      v-slot="{ isSubmitting }"
      :initial-values="{ current: '', next: '', again: '' }"
      :validation-schema="passwordSchema"
      method="post"
      class="sm:grid-cols-2"
      @submit="submit"
    >
      <VibeFormField name="current" label="Current password" class="col-span-full"
        ><VibePasswordInput required
      /></VibeFormField>
      <VibeFormField
        name="next"
        label="New password"
        :hint="`${minPasswordLength} characters or more`"
      >
        <VibePasswordInput autocomplete="new-password" required />
      </VibeFormField>
      <VibeFormField name="again" label="Repeat it"
        ><VibePasswordInput autocomplete="new-password" required
      /></VibeFormField>
      <VibeButton type="submit" :loading="isSubmitting" class="col-span-full justify-self-end"
        >Change password</VibeButton
      >
    </VibeForm>
  </VibeSettingsSection>
</template>
