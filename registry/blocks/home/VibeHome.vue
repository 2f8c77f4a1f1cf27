<script setup lang="ts">
import { computed } from 'vue'
import { VibeAccordion } from '@/components/vibe/accordion'
import { VibeFooter } from '@/components/vibe/footer'
import { VibeHeader } from '@/components/vibe/header'
import { CompassIcon } from '@/components/vibe/icon'
import { cn } from '@/lib/cn'
import {
  sampleFeatures,
  sampleFooterColumns,
  sampleHero,
  samplePlans,
  sampleQuestions,
  sampleQuotes,
} from './sample-data'
import type { HomeBilling, HomePlan, VibeHomeProps } from './types'
import VibeHomeAction from './VibeHomeAction.vue'
import VibeHomeFeatures from './VibeHomeFeatures.vue'
import VibeHomeHero from './VibeHomeHero.vue'
import VibeHomePreview from './VibeHomePreview.vue'
import VibeHomePricing from './VibeHomePricing.vue'
import VibeHomeQuotes from './VibeHomeQuotes.vue'
import VibeHomeSection from './VibeHomeSection.vue'
import VibeHomeSubscribe from './VibeHomeSubscribe.vue'

const props = withDefaults(defineProps<VibeHomeProps>(), {
  brand: 'Northwind',
  hero: () => sampleHero,
  features: () => sampleFeatures,
  quotes: () => sampleQuotes,
  plans: () => samplePlans,
  questions: () => sampleQuestions,
  footerColumns: () => sampleFooterColumns,
  loginTo: '#login',
  signupTo: '#signup',
})

const emit = defineEmits<{
  /** A plan's link to `signupTo` is being followed. */
  choosePlan: [plan: HomePlan, billing: HomeBilling]
  /** The `subscribe` handler threw. The form has already told the user. */
  error: [error: unknown]
}>()

defineSlots<{
  /** In place of the mark beside the product's name. */
  logo?: () => unknown
  /** In place of the sample board under the title: a picture of your product. */
  preview?: () => unknown
}>()

const links = computed(() =>
  [
    { label: 'Features', href: '#features', entries: props.features },
    { label: 'Customers', href: '#customers', entries: props.quotes },
    { label: 'Pricing', href: '#pricing', entries: props.plans },
    { label: 'Questions', href: '#questions', entries: props.questions },
  ].flatMap(({ entries, ...link }) => (entries?.length ? [link] : [])),
)
</script>

<template>
  <div
    :class="cn('vibe-home min-h-dvh bg-background text-foreground', props.class)"
    data-slot="home"
  >
    <VibeHeader :links sticky class="bg-background/90 backdrop-blur-lg" content-class="max-w-6xl">
      <template #brand>
        <slot name="logo">
          <CompassIcon
            class="size-7 shrink-0 rounded-control bg-primary p-1.25 text-primary-foreground"
            aria-hidden="true"
          />
        </slot>
        <span class="truncate tracking-tight">{{ brand }}</span>
      </template>
      <template #actions>
        <VibeHomeAction :to="loginTo" variant="ghost" size="sm" class="hidden @2xl:inline-flex"
          >Sign in</VibeHomeAction
        >
        <VibeHomeAction :to="signupTo" size="sm">Get started</VibeHomeAction>
      </template>
      <template #menu="{ close }">
        <VibeHomeAction :to="loginTo" variant="outline" class="w-full" @click="close"
          >Sign in</VibeHomeAction
        >
      </template>
    </VibeHeader>

    <main>
      <VibeHomeHero :hero :signup-to :more-href="links[0]?.href">
        <slot name="preview"><VibeHomePreview /></slot>
      </VibeHomeHero>
      <VibeHomeFeatures v-if="features?.length" id="features" :features />
      <VibeHomeQuotes v-if="quotes?.length" id="customers" :quotes />
      <VibeHomePricing
        v-if="plans?.length"
        id="pricing"
        :plans
        :signup-to
        @choose="(plan, billing) => emit('choosePlan', plan, billing)"
      />
      <VibeHomeSection
        v-if="questions?.length"
        id="questions"
        topic="Questions"
        title="Before you start"
      >
        <VibeAccordion :items="questions" variant="outlined" class="mx-auto max-w-2xl" />
      </VibeHomeSection>
      <VibeHomeSubscribe :subscribe="onSubscribe" @error="emit('error', $event)" />
    </main>

    <VibeFooter :columns="footerColumns" :copyright="`© ${brand}`" content-class="max-w-6xl">
      <template #brand>
        <p class="text-base font-semibold tracking-tight text-foreground">{{ brand }}</p>
        <p class="mt-1">{{ hero.title }}</p>
      </template>
    </VibeFooter>
  </div>
</template>
