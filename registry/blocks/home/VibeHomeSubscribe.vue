<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeForm, VibeFormField, type FormApi } from '@/components/vibe/form'
import { VibeInput } from '@/components/vibe/input'
import { useToast } from '@/composables/use-toast'
import { emailRule, schemaFromRules, trySubmit } from '@/lib/form-rules'
import type { HomeSubscribeValues, VibeHomeProps } from './types'

const props = defineProps<{ subscribe?: VibeHomeProps['onSubscribe'] }>()

const emit = defineEmits<{ error: [error: unknown] }>()

const schema = schemaFromRules<HomeSubscribeValues>({ email: emailRule() })
const toast = useToast()

async function submit(
  values: HomeSubscribeValues,
  form: FormApi<HomeSubscribeValues>,
): Promise<void> {
  const isDone = await trySubmit(
    form,
    () => props.subscribe?.(values, form),
    (error) => emit('error', error),
  )
  if (!isDone) return
  form.reset()
  toast.success('You are on the list', { description: values.email })
}
</script>

<template>
  <section class="mx-auto max-w-6xl px-4 pt-8 pb-20 sm:px-6">
    <div
      class="grid items-center gap-8 rounded-surface border border-border bg-card bg-linear-to-br from-primary/20 to-transparent to-70% p-6 sm:p-12 md:grid-cols-2"
    >
      <div>
        <h2 class="text-3xl font-semibold tracking-tight">Hear what is next</h2>
        <p class="mt-2">One short email a month. Leave at any time.</p>
      </div>
      <VibeForm
        v-slot="{ isSubmitting }"
        :initial-values="{ email: '' }"
        :validation-schema="schema"
        class="items-start gap-3 sm:grid-cols-[1fr_auto]"
        @submit="submit"
      >
        <VibeFormField name="email">
          <VibeInput
            type="email"
            size="lg"
            autocomplete="email"
            placeholder="you@example.com"
            aria-label="Email"
            required
          />
        </VibeFormField>
        <VibeButton type="submit" size="lg" :loading="isSubmitting">Subscribe</VibeButton>
      </VibeForm>
    </div>
  </section>
</template>
