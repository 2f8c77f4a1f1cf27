<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeCard } from '@/components/vibe/card'
import type { FormApi } from '@/components/vibe/form'
import { CompassIcon, MailIcon } from '@/components/vibe/icon'
import { VibeLink } from '@/components/vibe/link'
import { cn } from '@/lib/cn'
import { trySubmit } from '@/lib/form-rules'
import { samplePitch } from './sample-data'
import type { SignupValues, VibeSignupProps } from './types'
import VibeSignupForm from './VibeSignupForm.vue'
import VibeSignupPitch from './VibeSignupPitch.vue'

const props = withDefaults(defineProps<VibeSignupProps>(), {
  brand: 'Northwind',
  pitch: () => samplePitch,
  minPasswordLength: 8,
  loginTo: '#login',
  termsTo: '#terms',
})

const emit = defineEmits<{
  /** The `submit` handler threw. The form has already told the user. */
  error: [error: unknown]
}>()

defineSlots<{
  /** In place of the mark beside the product's name. */
  logo?: () => unknown
}>()

const heading = useTemplateRef('heading')
const sentTo = ref('')

/** The button that was pressed is hidden with its step, so focus moves to the new heading. */
async function showSentTo(email: string): Promise<void> {
  sentTo.value = email
  await nextTick()
  heading.value?.focus()
}

async function signUp(values: SignupValues, form: FormApi<SignupValues>): Promise<void> {
  const isDone = await trySubmit(
    form,
    () => props.onSubmit?.(values, form),
    (error) => emit('error', error),
  )
  if (isDone) await showSentTo(values.email)
}
</script>

<template>
  <div
    :class="
      cn(
        'vibe-signup relative isolate flex min-h-dvh flex-col bg-background text-foreground',
        props.class,
      )
    "
    data-slot="signup"
  >
    <div
      class="absolute inset-0 -z-10 bg-radial-[at_75%_30%] from-primary/20 to-transparent to-65%"
    />

    <header class="mx-auto flex w-full max-w-6xl items-center gap-2.5 px-4 py-5 sm:px-8">
      <slot name="logo">
        <CompassIcon
          class="size-8 rounded-control bg-primary p-1.5 text-primary-foreground"
          aria-hidden="true"
        />
      </slot>
      <span class="grow font-semibold tracking-tight">{{ brand }}</span>
      <p class="text-sm">
        <span class="me-1.5 max-sm:hidden">Have an account?</span>
        <VibeLink :to="loginTo" class="font-medium">Sign in</VibeLink>
      </p>
    </header>

    <main
      class="m-auto grid w-full max-w-lg grid-cols-1 items-center gap-14 px-4 pt-2 pb-16 sm:px-8 lg:max-w-6xl lg:grid-cols-[1fr_28rem] lg:gap-20"
    >
      <VibeCard class="gap-0 p-6 shadow-overlay sm:p-9 lg:order-last">
        <MailIcon
          v-if="sentTo"
          class="mb-5 size-12 rounded-full bg-primary-subtle p-3 text-primary-subtle-foreground"
          aria-hidden="true"
        />
        <h1
          ref="heading"
          tabindex="-1"
          class="mb-1.5 text-2xl font-semibold tracking-tight outline-none"
        >
          {{ sentTo ? 'Confirm your email' : 'Create your account' }}
        </h1>
        <template v-if="sentTo">
          <p class="mb-7 text-muted-foreground">
            Open the link that we sent to
            <strong class="font-medium wrap-anywhere text-foreground">{{ sentTo }}</strong> to
            finish.
          </p>
          <VibeButton variant="outline" size="lg" @click="showSentTo('')"
            >Use another address</VibeButton
          >
        </template>
        <!-- Hidden rather than removed, so that a mistyped address is all there is to type again. -->
        <div v-show="!sentTo">
          <p class="mb-7 text-muted-foreground">No card needed.</p>
          <VibeSignupForm :min-password-length :terms-to @submit="signUp" />
        </div>
      </VibeCard>

      <VibeSignupPitch :pitch />
    </main>
  </div>
</template>
