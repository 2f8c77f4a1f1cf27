<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeDialog, VibeDialogFooter } from '@/components/vibe/dialog'
import { VibeForm, VibeFormField, type FormApi } from '@/components/vibe/form'
import { VibeTextarea } from '@/components/vibe/textarea'
import { useToast } from '@/composables/use-toast'
import { filledRule, schemaFromRules, trySubmit } from '@/lib/form-rules'
import type { ProfileMessageValues, VibeProfileProps } from './types'

const props = defineProps<{ name: string; send?: VibeProfileProps['onMessage'] }>()

const emit = defineEmits<{ error: [error: unknown] }>()

const schema = schemaFromRules<ProfileMessageValues>({
  message: filledRule('Write a message first.'),
})
const toast = useToast()
const isOpen = ref(false)

async function submit(
  values: ProfileMessageValues,
  form: FormApi<ProfileMessageValues>,
): Promise<void> {
  const isSent = await trySubmit(
    form,
    () => props.send?.(values, form),
    (error) => emit('error', error),
  )
  if (!isSent) return
  isOpen.value = false
  toast.success(`Message sent to ${props.name}`)
}
</script>

<template>
  <VibeDialog
    v-model:open="isOpen"
    :title="`Write to ${name}`"
    description="Only the two of you can read it."
  >
    <template #trigger><VibeButton variant="outline">Message</VibeButton></template>
    <VibeForm
      v-slot="{ isSubmitting }"
      :initial-values="{ message: '' }"
      :validation-schema="schema"
      @submit="submit"
    >
      <VibeFormField name="message" label="Message"
        ><VibeTextarea :rows="5" required
      /></VibeFormField>
      <VibeDialogFooter>
        <VibeButton variant="outline" @click="isOpen = false">Cancel</VibeButton>
        <VibeButton type="submit" :loading="isSubmitting">Send</VibeButton>
      </VibeDialogFooter>
    </VibeForm>
  </VibeDialog>
</template>
