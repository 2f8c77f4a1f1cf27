<script setup lang="ts">
import { ref } from 'vue'
import { VibeBadge } from '@/components/vibe/badge'
import { VibeCard } from '@/components/vibe/card'
import { CheckIcon } from '@/components/vibe/icon'
import { VibeToggleGroup } from '@/components/vibe/toggle-group'
import type { HomeBilling, HomePlan } from './types'
import VibeHomeAction from './VibeHomeAction.vue'
import VibeHomeSection from './VibeHomeSection.vue'

defineProps<{ plans: HomePlan[]; signupTo: string }>()

const emit = defineEmits<{ choose: [plan: HomePlan, billing: HomeBilling] }>()

const billings = [
  { value: 'monthly', label: 'Monthly' },
  { value: 'yearly', label: 'Yearly' },
]

const billing = ref<HomeBilling>('yearly')
</script>

<template>
  <VibeHomeSection
    topic="Pricing"
    title="Start free, and pay as you grow"
    text="Change plan or leave whenever you like."
  >
    <div class="-mt-2 mb-8 flex justify-center">
      <VibeToggleGroup v-model="billing" :options="billings" mandatory aria-label="Billing" />
    </div>
    <ul class="grid gap-4 md:auto-cols-fr md:grid-flow-col">
      <VibeCard
        v-for="plan in plans"
        :key="plan.name"
        as="li"
        class="gap-6 p-6 lg:p-8"
        :class="{ 'border-primary shadow-overlay ring ring-primary': plan.isPopular }"
      >
        <div>
          <h3 class="flex items-center justify-between text-lg font-semibold tracking-tight">
            {{ plan.name }}
            <VibeBadge v-if="plan.isPopular" label="Popular" class="tracking-normal" />
          </h3>
          <p class="mt-1 text-muted-foreground">{{ plan.text }}</p>
        </div>
        <p class="flex items-center gap-3">
          <span class="text-5xl font-semibold tracking-tighter">{{ plan.price[billing] }}</span>
          <span class="text-[0.8125rem]/4.5 text-muted-foreground"
            >a person a month, <br />billed {{ billing }}</span
          >
        </p>
        <VibeHomeAction
          :to="signupTo"
          :variant="plan.isPopular ? 'primary' : 'outline'"
          @click="emit('choose', plan, billing)"
          >Choose {{ plan.name }}</VibeHomeAction
        >
        <ul class="grid gap-3">
          <li v-for="feature in plan.features" :key="feature" class="flex items-center gap-2.5">
            <CheckIcon class="size-4 shrink-0 text-primary-subtle-foreground" aria-hidden="true" />
            {{ feature }}
          </li>
        </ul>
      </VibeCard>
    </ul>
  </VibeHomeSection>
</template>
