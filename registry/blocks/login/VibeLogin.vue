<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import type { FormApi } from '@/components/vibe/form'
import { CompassIcon } from '@/components/vibe/icon'
import { VibeLink } from '@/components/vibe/link'
import { useToast } from '@/composables/use-toast'
import { cn } from '@/lib/cn'
import { trySubmit } from '@/lib/form-rules'
import { sampleProviders, sampleQuote } from './sample-data'
import type { LoginResetValues, LoginValues, VibeLoginProps } from './types'
import VibeLoginForm from './VibeLoginForm.vue'
import VibeLoginReset from './VibeLoginReset.vue'
import VibeLoginShowcase from './VibeLoginShowcase.vue'

const props = withDefaults(defineProps<VibeLoginProps>(), {
  brand: 'Northwind',
  providers: () => sampleProviders,
  quote: () => sampleQuote,
  signupTo: '#signup',
  termsTo: '#terms',
  privacyTo: '#privacy',
})

const emit = defineEmits<{
  /** One of `providers` was chosen. */
  provider: [name: string]
  /** A handler threw. The form has already told the user. */
  error: [error: unknown]
}>()

defineSlots<{
  /** In place of the mark beside the product's name. */
  logo?: () => unknown
  /** In place of the panel beside the form, which shows from 1024 px. */
  aside?: () => unknown
}>()

const steps = {
  signIn: { title: 'Welcome back', text: 'Sign in to pick up where you left off.' },
  reset: { title: 'Reset your password', text: 'We will email you a link to choose a new one.' },
  sent: {
    title: 'Check your inbox',
    text: 'If that address has an account, a link is on its way to it.',
  },
}

const toast = useToast()
const heading = useTemplateRef('heading')
const step = ref<keyof typeof steps>('signIn')
const email = ref('')

const report = (error: unknown): void => emit('error', error)

/** The button that was pressed goes with its step, so focus moves to the new heading. */
async function goTo(next: keyof typeof steps, typedEmail = email.value): Promise<void> {
  email.value = typedEmail
  step.value = next
  await nextTick()
  heading.value?.focus()
}

async function signIn(values: LoginValues, form: FormApi<LoginValues>): Promise<void> {
  if (props.onSubmit) await trySubmit(form, () => props.onSubmit?.(values, form), report)
  else toast('Nothing was sent', { description: 'Handle the submit event to sign people in.' })
}

async function sendLink(values: LoginResetValues, form: FormApi<LoginResetValues>): Promise<void> {
  const isSent = await trySubmit(form, () => props.onResetPassword?.(values, form), report)
  if (isSent) await goTo('sent', values.email)
}
</script>

<template>
  <div
    :class="
      cn(
        'vibe-login grid min-h-dvh grid-cols-1 bg-background text-foreground lg:grid-cols-2',
        props.class,
      )
    "
    data-slot="login"
  >
    <div class="flex flex-col gap-10 p-6 sm:p-8">
      <header class="flex items-center gap-2.5 font-semibold tracking-tight">
        <slot name="logo">
          <CompassIcon
            class="size-8 rounded-control bg-primary p-1.5 text-primary-foreground"
            aria-hidden="true"
          />
        </slot>
        {{ brand }}
      </header>

      <main class="m-auto w-full max-w-sm">
        <h1 ref="heading" tabindex="-1" class="text-3xl font-semibold tracking-tight outline-none">
          {{ steps[step].title }}
        </h1>
        <p class="mt-2 mb-8 text-muted-foreground">{{ steps[step].text }}</p>

        <template v-if="step === 'signIn'">
          <VibeLoginForm
            :email
            :providers="providers ?? []"
            @submit="signIn"
            @forgot="goTo('reset', $event)"
            @provider="emit('provider', $event)"
          />
          <p class="mt-8 text-center text-sm text-muted-foreground">
            New to {{ brand }}?
            <VibeLink :to="signupTo" class="font-medium">Create an account</VibeLink>
          </p>
        </template>
        <div v-else class="grid gap-3">
          <VibeLoginReset v-if="step === 'reset'" :email @submit="sendLink" />
          <VibeButton
            :variant="step === 'sent' ? 'outline' : 'ghost'"
            size="lg"
            @click="goTo('signIn')"
            >Back to sign in</VibeButton
          >
        </div>
      </main>

      <footer class="flex gap-5 text-[0.8125rem] text-muted-foreground">
        <span class="grow">© {{ brand }}</span>
        <VibeLink :to="termsTo" variant="muted">Terms</VibeLink>
        <VibeLink :to="privacyTo" variant="muted">Privacy</VibeLink>
      </footer>
    </div>

    <aside class="hidden p-3 lg:grid">
      <slot name="aside"><VibeLoginShowcase :quote /></slot>
    </aside>
  </div>
</template>
